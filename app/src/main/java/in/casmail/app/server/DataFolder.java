package in.casmail.app.server;

import in.casmail.app.settings.SettingsException;
import in.casmail.storage.blob.DiskBlobStore;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** The node's own folder, held for as long as it runs. */
final class DataFolder implements AutoCloseable {

    private final Path root;
    private final FileChannel lock;
    private final Path spool;

    private DataFolder(Path root, FileChannel lock, Path spool) {
        this.root = root;
        this.lock = lock;
        this.spool = spool;
    }

    /** Nodes of a cluster may share a folder, each with a spool of its own; a lone node must have it to itself. */
    static DataFolder open(Path root, boolean cluster) {
        return tryOpen(root, cluster)
                .orElseThrow(() -> new SettingsException("CASMAIL_DATA_DIR: another casmail server is using " + root
                        + ". Stop it, or choose another folder; several nodes need PostgreSQL (CASMAIL_DATABASE_URL)"));
    }

    /** Empty when the folder is to be held alone, and is in use. */
    static Optional<DataFolder> tryOpen(Path root, boolean cluster) {
        try {
            Folders.createPrivately(root);
            for (int slot = 0; cluster || slot == 0; slot++) {
                FileChannel lock = FileChannel.open(
                        root.resolve("lock-" + slot), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (tryLock(lock)) {
                    return Optional.of(new DataFolder(root, lock, emptied(root.resolve("spool-" + slot))));
                }
                lock.close();
            }
        } catch (IOException e) {
            throw new SettingsException("CASMAIL_DATA_DIR: cannot use " + root + " (" + e + ")");
        }
        return Optional.empty();
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** Nothing in the spool was ever acknowledged, so what a crash left there can go. */
    private static Path emptied(Path spool) throws IOException {
        Folders.delete(spool);
        return Files.createDirectory(spool, Folders.mode("rwx------"));
    }

    Path spool() {
        return spool;
    }

    Path blobs() {
        return root.resolve("blobs");
    }

    Path file(String name) {
        return root.resolve(name);
    }

    Optional<String> readSecret(String name) throws IOException {
        return Files.exists(file(name))
                ? Optional.of(Files.readString(file(name)).strip()).filter(secret -> !secret.isEmpty())
                : Optional.empty();
    }

    /** Whole or not at all, and durable before anything depends on it. */
    void writeSecret(String name, String secret) throws IOException {
        Path draft = Files.createTempFile(spool, name, null, Folders.mode("rw-------"));
        Files.writeString(draft, secret + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file(name), StandardCopyOption.ATOMIC_MOVE);
        DiskBlobStore.syncFolder(root);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
