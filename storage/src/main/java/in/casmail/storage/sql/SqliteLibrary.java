package in.casmail.storage.sql;

import in.casmail.storage.StorageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.sqlite.SQLiteJDBCLoader;

/** SQLite's native library, which its driver unpacks into the temporary folder and runs from there. */
public final class SqliteLibrary {
    private SqliteLibrary() {}

    /** Does nothing the second time. The driver's own message would blame the database or the platform. */
    public static void load() {
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception | LinkageError e) {
            Path folder = Path.of(System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir")));
            throw new StorageException("Cannot load SQLite's native library: "
                    + faultOf(folder)
                            .map(fault -> "the temporary folder " + folder + " " + fault
                                    + ". Name another with JDK_JAVA_OPTIONS=-Dorg.sqlite.tmpdir=DIR")
                            .orElse(e.toString()));
        }
    }

    static Optional<String> faultOf(Path folder) {
        if (!Files.isDirectory(folder)) {
            return Optional.of("does not exist");
        }
        try {
            Path trial = Files.createTempFile(folder, "casmail-", null);
            try {
                Files.write(trial, new byte[1]);
                return trial.toFile().setExecutable(true) && Files.isExecutable(trial)
                        ? Optional.empty()
                        : Optional.of("is mounted noexec");
            } finally {
                Files.delete(trial);
            }
        } catch (IOException e) {
            return Optional.of("is full or cannot be written");
        }
    }
}
