package in.casmail.parser;

import in.casmail.parser.internal.PdfSource;
import in.casmail.parser.internal.Statements;
import in.casmail.parser.internal.explain.Explanation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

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

    /**
     * Tries each password as typed, trimmed and in upper case; then without invisible characters and no-break spaces, as
     * a PAN without spaces and hyphens, with its first letter's case changed, and with straight quotes. A PDF that needs
     * none always opens.
     */
    public ParseOutcome parse(byte[] pdf, List<String> passwords) {
        return parse(PdfSource.of(pdf), passwords);
    }

    /**
     * As {@link #parse(byte[], List)}, without holding the whole file in memory.
     *
     * @throws IOException only when the file itself cannot be read
     */
    public ParseOutcome parse(Path pdf, List<String> passwords) throws IOException {
        try (var source = PdfSource.of(pdf)) {
            return parse(source, passwords);
        }
    }

    /**
     * Parses, and describes line by line what the text on the chosen pages was read as. The description is for people, may
     * change, and quotes the statement.
     *
     * @param pages is asked about page numbers, counted from 1
     */
    public ParseOutcome explain(byte[] pdf, List<String> passwords, IntPredicate pages, Consumer<String> lines) {
        return explain(PdfSource.of(pdf), passwords, pages, lines);
    }

    /** As {@link #explain(byte[], List, IntPredicate, Consumer)}, without holding the whole file in memory. */
    public ParseOutcome explain(Path pdf, List<String> passwords, IntPredicate pages, Consumer<String> lines)
            throws IOException {
        try (var source = PdfSource.of(pdf)) {
            return explain(source, passwords, pages, lines);
        }
    }

    private ParseOutcome parse(PdfSource source, List<String> passwords) {
        return source.read(
                passwords, limits, pdf -> new ParseOutcome.Parsed(schemes.describeSchemes(Statements.read(pdf))));
    }

    private ParseOutcome explain(PdfSource source, List<String> passwords, IntPredicate pages, Consumer<String> lines) {
        return source.read(passwords, limits, pdf -> {
            var explanation = new Explanation(pdf, pages, lines);
            try {
                return new ParseOutcome.Parsed(
                        schemes.describeSchemes(Statements.read(explanation, pdf.wasRepaired(), explanation)));
            } finally {
                explanation.finish();
            }
        });
    }
}
