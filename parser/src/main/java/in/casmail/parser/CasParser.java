package in.casmail.parser;

import in.casmail.parser.internal.Refusal;
import in.casmail.parser.internal.Statements;
import in.casmail.parser.internal.pdf.Budget;
import in.casmail.parser.internal.pdf.FileSource;
import in.casmail.parser.internal.pdf.PdfFile;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Reads Consolidated Account Statements of CAMS, KFintech, NSDL and CDSL. Thread-safe. */
public final class CasParser {
    private final ParseLimits limits;
    private final SchemeDirectory schemes;

    /** A parser with the default limits and no scheme directory. */
    public CasParser() {
        this(ParseLimits.DEFAULT, SchemeDirectory.EMPTY);
    }

    public CasParser(ParseLimits limits, SchemeDirectory schemes) {
        this.limits = limits;
        this.schemes = schemes;
    }

    /** Tries each password as typed, then trimmed, then in upper case. A PDF that needs none always opens. */
    public ParseOutcome parse(byte[] pdf, List<String> passwords) {
        return parse(new RandomAccessReadBuffer(pdf), passwords);
    }

    /**
     * As {@link #parse(byte[], List)}, without holding the whole file in memory.
     *
     * @throws IOException only when the file itself cannot be read
     */
    public ParseOutcome parse(Path pdf, List<String> passwords) throws IOException {
        if (!Files.isRegularFile(pdf) || !pdf.getFileSystem().equals(FileSystems.getDefault())) {
            // A pipe, or an entry of an archive, cannot be read in place.
            return parse(Files.readAllBytes(pdf), passwords);
        }
        try (var source = new FileSource(pdf)) {
            ParseOutcome outcome = parse(source, passwords);
            source.rethrowFailure();
            return outcome;
        }
    }

    private ParseOutcome parse(RandomAccessRead source, List<String> passwords) {
        try {
            Optional<PdfFile> pdf = PdfFile.open(source, passwords, new Budget(limits));
            if (pdf.isEmpty()) {
                return new ParseOutcome.Locked();
            }
            return new ParseOutcome.Parsed(schemes.describeSchemes(Statements.read(pdf.get())));
        } catch (Refusal refusal) {
            return refusal.outcome();
        } catch (IOException | RuntimeException | StackOverflowError damage) {
            // PDFBox meets damage with exceptions of every kind, and deep nesting with an overflow.
            return Refusal.damaged().outcome();
        }
    }
}
