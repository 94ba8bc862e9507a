package in.casmail.app.settings;

import in.casmail.parser.SchemeDirectory;
import in.casmail.portfolio.CapitalGains;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The lists that tell what no statement prints. casmail ships none of them. */
public final class ListOptions {
    @Option(
            names = "--amfi-file",
            paramLabel = "FILE",
            description = "AMFI's NAVAll.txt, which gives schemes their AMFI code, type and tax class.")
    private @Nullable Path amfiFile;

    @Option(
            names = "--nav-2018-file",
            paramLabel = "FILE",
            description = "AMFI's list of 31 January 2018, whose NAVs grandfather older equity lots.")
    private @Nullable Path nav2018File;

    @Option(
            names = "--tax-classes",
            paramLabel = "FILE",
            description = "Lines of ISIN,class (equity, debt or other), which overrule STT and AMFI's category.")
    private @Nullable Path taxClasses;

    private @Nullable SchemeDirectory schemes;

    private interface Reader<T> {
        T read(Path file) throws IOException;
    }

    /** Read once, for the parser and for gains. */
    SchemeDirectory schemes() {
        if (schemes == null) {
            schemes = read("CASMAIL_AMFI_FILE", amfiFile, SchemeDirectory::read, SchemeDirectory.EMPTY);
        }
        return schemes;
    }

    public CapitalGains capitalGains() {
        CapitalGains rules = CapitalGains.WITHOUT_LISTS.withSchemes(schemes());
        rules = read("CASMAIL_NAV_2018_FILE", nav2018File, rules::withNavs2018, rules);
        return read("CASMAIL_TAX_CLASSES", taxClasses, rules::withTaxClasses, rules);
    }

    private static <T> T read(String variable, @Nullable Path file, Reader<T> reader, T without) {
        if (file == null) {
            return without;
        }
        String flag = variable.replace("CASMAIL", "-").replace('_', '-').toLowerCase(Locale.ROOT);
        String setting = variable + " (" + flag + "): ";
        try {
            return reader.read(file);
        } catch (NoSuchFileException e) {
            throw new SettingsException(setting + "there is no file " + file);
        } catch (IOException e) {
            boolean opens = Files.isReadable(file) && !Files.isDirectory(file);
            throw new SettingsException(setting + (opens ? e.getMessage() : file + " is no file that can be read"));
        }
    }
}
