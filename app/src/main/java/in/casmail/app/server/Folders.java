package in.casmail.app.server;

import static java.util.Objects.requireNonNullElse;

import in.casmail.storage.blob.DiskBlobStore;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes and removes the folders that hold users' data. */
public final class Folders {
    private static final Logger LOG = LoggerFactory.getLogger(Folders.class);
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private Folders() {}

    /** With mode 0700. A folder that already holds things keeps its mode, as it may not be ours alone. */
    public static void createPrivately(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> entries = Files.list(folder)) {
            if (POSIX && entries.findAny().isEmpty()) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                DiskBlobStore.syncFolder(
                        requireNonNullElse(folder.toAbsolutePath().getParent(), folder));
            }
        } catch (FileSystemException e) {
            LOG.info("Left the mode of {} as it is: {}", folder, e.getReason());
        }
    }

    /** Attributes for a new file or folder, such as {@code rw-------}, where the system has them. */
    static FileAttribute<?>[] mode(String mode) {
        return POSIX
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }

    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> entries = Files.walk(folder)) {
                for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(entry);
                }
            }
        }
    }
}
