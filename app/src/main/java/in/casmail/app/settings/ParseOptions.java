package in.casmail.app.settings;

import static java.util.Objects.requireNonNullElse;

import in.casmail.api.values.ByteSize;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseLimits;
import in.casmail.portfolio.CapitalGains;
import in.casmail.portfolio.PortfolioLimits;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the parser may spend on a PDF and a portfolio on its statements, and what both know of schemes. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ParseOptions {
    private static final long HEAP_FOR_ONE_PARSE = 100L << 20;

    @Mixin
    private ListOptions lists;

    @Option(
            names = "--max-pdf-size",
            paramLabel = "SIZE",
            defaultValue = "25MiB",
            description = "The largest PDF on the parse routes.")
    private ByteSize largestPdf;

    @Option(
            names = "--max-pdf-pages",
            paramLabel = "N",
            defaultValue = "5000",
            description = "The most pages of a PDF.")
    private int mostPages;

    @Option(
            names = "--max-inflated-size",
            paramLabel = "SIZE",
            defaultValue = "512MiB",
            description = "The most that a PDF's streams may inflate to.")
    private ByteSize largestInflated;

    @Option(
            names = "--max-parse-time",
            paramLabel = "DURATION",
            defaultValue = "50s",
            description = "The longest that one parse may take.")
    private Duration longestParse;

    @Option(
            names = "--max-parses",
            paramLabel = "N",
            description =
                    "Parses that run at once. Default: one for each core, and at most one for each 100 MiB of heap.")
    private @Nullable Integer atOnce;

    @Mixin
    private PortfolioOptions portfolio;

    public CapitalGains capitalGains() {
        return lists.capitalGains();
    }

    public PortfolioLimits portfolioLimits() {
        return portfolio.limits();
    }

    public ByteSize largestPdf() {
        return largestPdf;
    }

    public int atOnce() {
        Runtime jvm = Runtime.getRuntime();
        int fitting = (int) Math.max(1, Math.min(jvm.availableProcessors(), jvm.maxMemory() / HEAP_FOR_ONE_PARSE));
        return Checks.positive("CASMAIL_MAX_PARSES", requireNonNullElse(atOnce, fitting));
    }

    public CasParser parser() {
        return new CasParser(limits(), lists.schemes());
    }

    public ParseLimits limits() {
        return new ParseLimits(
                Checks.positive("CASMAIL_MAX_PDF_PAGES", mostPages), largestInflated.bytes(), longestParse);
    }
}
