package in.casmail.app.cli.parse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Says why a file could not be read. The JDK's own message is often just the file's name. */
public final class FileProblem {
    private FileProblem() {}

    public static String ofWriting(IOException failure) {
        return failure instanceof AccessDeniedException ? "Permission denied." : String.valueOf(failure.getMessage());
    }

    public static String describe(Path file, IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "Permission denied.";
        }
        if (!Files.exists(file)) {
            return "No such file.";
        }
        return Files.isDirectory(file) ? "It is a folder, not a file." : String.valueOf(failure.getMessage());
    }
}
