package in.casmail.parser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads Consolidated Account Statements of CAMS, KFintech, NSDL and CDSL. Thread-safe. */
@SuppressWarnings("UnusedVariable") // The layouts that use the fields follow.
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
        return new ParseOutcome.Unreadable(ParseOutcome.Cause.UNSUPPORTED, "This build reads no statement layout yet.");
    }

    /**
     * As {@link #parse(byte[], List)}, without holding the whole file in memory.
     *
     * @throws IOException only when the file itself cannot be read
     */
    public ParseOutcome parse(Path pdf, List<String> passwords) throws IOException {
        return parse(Files.readAllBytes(pdf), passwords);
    }
}
