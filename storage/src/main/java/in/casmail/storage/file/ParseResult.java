package in.casmail.storage.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The outcome of a parse as it is stored. */
public final class ParseResult {
    private final ParseStatus status;
    private final @Nullable String error;
    private final @Nullable String summary;
    private final boolean reconciled;
    private final byte @Nullable [] gzippedHoldings;

    private ParseResult(
            ParseStatus status,
            @Nullable String error,
            @Nullable String summary,
            boolean reconciled,
            byte @Nullable [] gzippedHoldings) {
        this.status = status;
        this.error = error;
        this.summary = summary;
        this.reconciled = reconciled;
        this.gzippedHoldings = gzippedHoldings;
    }

    /** Writes the unified JSON. */
    public interface Holdings {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Compresses as it is written, since a mail's results are all held until they are published together. */
    public static ParseResult parsed(String summaryJson, boolean reconciled, Holdings holdings) {
        var gzipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(gzipped)) {
            holdings.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ParseResult(ParseStatus.PARSED, null, summaryJson, reconciled, gzipped.toByteArray());
    }

    public static ParseResult locked(String why) {
        return new ParseResult(ParseStatus.PASSWORD_REQUIRED, why, null, false, null);
    }

    public static ParseResult failed(String why) {
        return new ParseResult(ParseStatus.FAILED, why, null, false, null);
    }

    public ParseStatus status() {
        return status;
    }

    @Nullable
    String error() {
        return error;
    }

    @Nullable
    String summary() {
        return summary;
    }

    boolean reconciled() {
        return reconciled;
    }

    byte @Nullable [] gzippedHoldings() {
        return gzippedHoldings;
    }
}
