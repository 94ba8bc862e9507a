package in.casmail.app.settings;

import static java.util.Objects.requireNonNullElse;

import in.casmail.api.values.ByteSize;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseLimits;
import in.casmail.parser.SchemeDirectory;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the parser may spend on a PDF, and what it knows of schemes. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ParseOptions {
    private static final long HEAP_FOR_ONE_PARSE = 100L << 20;

    @Option(
            names = "--amfi-file",
            paramLabel = "FILE",
            description = "AMFI's NAVAll.txt, which gives schemes their AMFI code and type.")
    private @Nullable Path amfiFile;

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

    public ByteSize largestPdf() {
        return largestPdf;
    }

    public int atOnce() {
        Runtime jvm = Runtime.getRuntime();
        int fitting = (int) Math.max(1, Math.min(jvm.availableProcessors(), jvm.maxMemory() / HEAP_FOR_ONE_PARSE));
        return Checks.positive("CASMAIL_MAX_PARSES", requireNonNullElse(atOnce, fitting));
    }

    public CasParser parser() {
        var limits = new ParseLimits(
                Checks.positive("CASMAIL_MAX_PDF_PAGES", mostPages), largestInflated.bytes(), longestParse);
        try {
            return new CasParser(limits, amfiFile == null ? SchemeDirectory.EMPTY : SchemeDirectory.read(amfiFile));
        } catch (NoSuchFileException e) {
            throw new SettingsException("CASMAIL_AMFI_FILE: there is no file " + amfiFile);
        } catch (IOException e) {
            throw new SettingsException("CASMAIL_AMFI_FILE: " + e.getMessage());
        }
    }
}
