package in.casmail.app.cli.parse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A PDF that the command line names, ready for any number of attempts. A pipe can be read only once, so it is held. */
public final class PdfInput {
    static final Path STANDARD_INPUT = Path.of("-");

    /** Does something with a PDF in one of its two forms. */
    public interface Use<F, T> {
        T of(F pdf) throws IOException;
    }

    private final Path file;
    private final byte @Nullable [] piped;

    private PdfInput(Path file, byte @Nullable [] piped) {
        this.file = file;
        this.piped = piped;
    }

    public static PdfInput of(Path file, InputStream standardInput) throws IOException {
        if (file.equals(STANDARD_INPUT)) {
            return new PdfInput(file, standardInput.readAllBytes());
        }
        return new PdfInput(file, Files.isRegularFile(file) ? null : Files.readAllBytes(file));
    }

    public <T> T use(Use<Path, T> inPlace, Use<byte[], T> inMemory) throws IOException {
        return piped == null ? inPlace.of(file) : inMemory.of(piped);
    }

    Path file() {
        return file;
    }
}
