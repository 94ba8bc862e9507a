package in.casmail.storage.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The outcome of a parse as it is stored. */
public final class ParseResult {
    private final FileState state;
    private final @Nullable String error;
    private final @Nullable String summary;
    private final byte @Nullable [] gzippedHoldings;

    private ParseResult(
            FileState state, @Nullable String error, @Nullable String summary, byte @Nullable [] gzippedHoldings) {
        this.state = state;
        this.error = error;
        this.summary = summary;
        this.gzippedHoldings = gzippedHoldings;
    }

    /** Writes the unified JSON. */
    public interface Holdings {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Compresses as it is written, since a mail's results are all held until they are published together. */
    public static ParseResult parsed(String summaryJson, boolean reconciled, boolean holdingsOk, Holdings holdings) {
        var gzipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(gzipped)) {
            holdings.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ParseResult(FileState.parsed(reconciled, holdingsOk), null, summaryJson, gzipped.toByteArray());
    }

    /** For holdings that are as sure as the rest of the statement. */
    public static ParseResult parsed(String summaryJson, boolean reconciled, Holdings holdings) {
        return parsed(summaryJson, reconciled, reconciled, holdings);
    }

    public static ParseResult locked(String why) {
        return new ParseResult(FileState.LOCKED, why, null, null);
    }

    public static ParseResult failed(String why) {
        return new ParseResult(FileState.FAILED, why, null, null);
    }

    public ParseStatus status() {
        return state.parseStatus();
    }

    @Nullable
    String error() {
        return error;
    }

    @Nullable
    String summary() {
        return summary;
    }

    FileState state() {
        return state;
    }

    byte @Nullable [] gzippedHoldings() {
        return gzippedHoldings;
    }
}
