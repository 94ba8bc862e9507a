package in.casmail.parser.property;

import in.casmail.parser.ParseLimits;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.StatementJson;
import in.casmail.parser.internal.Refusal;
import in.casmail.parser.internal.Statements;
import in.casmail.parser.internal.pdf.Budget;
import in.casmail.parser.internal.pdf.PdfFile;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Parses below the public API, which would report a bug's exception as a damaged file and so hide it. */
final class Unguarded {
    static final ParseLimits LIMITS = new ParseLimits(100, 16 << 20, Duration.ofSeconds(20));

    private Unguarded() {}

    /** Returns when the file was read, or refused for a reason other than time. */
    static void parse(byte[] pdf) throws IOException {
        try {
            PdfFile file = PdfFile.open(new RandomAccessReadBuffer(pdf), List.of(), new Budget(LIMITS))
                    .orElseThrow();
            StatementJson.toBytes(Statements.read(file), Instant.EPOCH);
        } catch (Refusal refusal) {
            requireInTime(refusal.outcome());
        }
    }

    static void requireInTime(ParseOutcome outcome) {
        if (outcome instanceof ParseOutcome.Unreadable unreadable
                && unreadable.cause() == ParseOutcome.Cause.TIMED_OUT) {
            throw new AssertionError("A small file used up the time limit");
        }
    }
}
