package in.casmail.parser.internal;

import in.casmail.parser.ParseLimits;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.internal.pdf.Budget;
import in.casmail.parser.internal.pdf.FileSource;
import in.casmail.parser.internal.pdf.PdfFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A PDF's bytes, which can be opened any number of times, each time with the whole of the limits to spend. */
public final class PdfSource implements Closeable {
    private final RandomAccessRead bytes;

    private PdfSource(RandomAccessRead bytes) {
        this.bytes = bytes;
    }

    public static PdfSource of(byte[] pdf) {
        return new PdfSource(new RandomAccessReadBuffer(pdf));
    }

    public static PdfSource of(Path pdf) throws IOException {
        // A pipe, or an entry of an archive, cannot be read in place.
        boolean inPlace = Files.isRegularFile(pdf) && pdf.getFileSystem().equals(FileSystems.getDefault());
        return inPlace ? new PdfSource(new FileSource(pdf)) : of(Files.readAllBytes(pdf));
    }

    /** Empty when no password opens it. It throws a {@link Refusal} for a file that is no PDF, or is damaged. */
    public Optional<PdfFile> open(List<String> passwords, ParseLimits limits) {
        try {
            bytes.seek(0);
            return PdfFile.open(bytes, passwords, new Budget(limits));
        } catch (IOException | RuntimeException | StackOverflowError failure) {
            throw Refusal.of(failure);
        }
    }

    /** Opens it for the reader, and turns each way in which that can fail into an outcome. */
    public ParseOutcome read(List<String> passwords, ParseLimits limits, Function<PdfFile, ParseOutcome> reader) {
        try {
            return open(passwords, limits).map(reader).orElseGet(ParseOutcome.Locked::new);
        } catch (RuntimeException | StackOverflowError failure) {
            return Refusal.of(failure).outcome();
        }
    }

    /** Throws what went wrong with the disk meanwhile, which will have looked like damage in the PDF. */
    @Override
    public void close() throws IOException {
        bytes.close();
        if (bytes instanceof FileSource file) {
            file.rethrowFailure();
        }
    }
}
