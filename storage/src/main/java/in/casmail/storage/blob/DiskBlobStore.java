package in.casmail.storage.blob;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Blobs as files, spread over folders named after their keys' last two characters. */
public final class DiskBlobStore implements BlobStore {
    private static final Pattern KEY = Pattern.compile("\\w{2,}");
    private static final String SUFFIX = ".pdf";
    private static final int BATCH = 500;
    private static final int BLOCK = 64 * 1024;
    private static final long LEAST_FREE_BYTES = 1 << 20;

    private final Path root;
    private final Set<Path> durableFolders = ConcurrentHashMap.newKeySet();

    public DiskBlobStore(Path root) throws IOException {
        this.root = Files.createDirectories(root).toAbsolutePath();
        syncFolder(requireNonNull(this.root.getParent()));
    }

    // No temporary name and no rename, which would cost a second journal commit: nothing
    // refers to a blob until its row is committed, and the sweep removes what a crash leaves.
    @Override
    public void put(String key, Content content, long size) throws IOException {
        Path file = path(key);
        Path folder = requireNonNull(file.getParent());
        if (!durableFolders.contains(folder) || !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            syncFolder(root);
            durableFolders.add(folder);
        }
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try (channel;
                InputStream in = content.open()) {
            var out = new BufferedOutputStream(Channels.newOutputStream(channel), BLOCK);
            long written = in.transferTo(out);
            if (written != size) {
                throw new IOException("Expected " + size + " bytes, but got " + written);
            }
            out.flush();
            channel.force(true);
        } catch (IOException e) {
            Files.deleteIfExists(file);
            throw e;
        }
        syncFolder(folder);
    }

    /** A file's name lives in its folder, which has to reach the disk too. Windows cannot open a folder for that. */
    public static void syncFolder(Path folder) throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }

    @Override
    public InputStream open(String key) throws IOException {
        return Files.newInputStream(path(key));
    }

    @Override
    public LocalFile local(String key) throws IOException {
        return new LocalFile(path(key).toRealPath(), false);
    }

    @Override
    public void delete(String key) throws IOException {
        Files.deleteIfExists(path(key));
    }

    @Override
    public void listOlderThan(Instant time, Batches batches) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(root, "??")) {
            for (Path folder : folders) {
                listFolder(folder, time, batches);
            }
        }
    }

    private static void listFolder(Path folder, Instant time, Batches batches) throws IOException {
        List<String> keys = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                String key = name.substring(0, name.length() - SUFFIX.length());
                if (KEY.matcher(key).matches() && file.toFile().lastModified() < time.toEpochMilli()) {
                    keys.add(key);
                }
                if (keys.size() == BATCH) {
                    batches.accept(keys);
                    keys = new ArrayList<>();
                }
            }
        }
        if (!keys.isEmpty()) {
            batches.accept(keys);
        }
    }

    @Override
    public Optional<URI> presign(String key, String downloadName, Duration validity) {
        return Optional.empty();
    }

    @Override
    public void check() throws IOException {
        checkRoomIn(root);
    }

    /** Throws unless files can be written there. */
    public static void checkRoomIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new IOException("The folder " + folder + " is missing or read-only");
        }
        if (Files.getFileStore(folder).getUsableSpace() < LEAST_FREE_BYTES) {
            throw new IOException("The disk is full");
        }
    }

    @Override
    public String location() {
        return "the data folder";
    }

    @Override
    public void close() {}

    private Path path(String key) {
        if (!KEY.matcher(key).matches()) {
            throw new IllegalArgumentException("Not a blob key");
        }
        return root.resolve(key.substring(key.length() - 2)).resolve(key + SUFFIX);
    }
}
