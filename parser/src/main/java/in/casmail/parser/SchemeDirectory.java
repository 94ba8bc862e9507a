package in.casmail.parser;

import in.casmail.parser.internal.amfi.NavAllFile;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.Statement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** AMFI's list of schemes, which gives a scheme its AMFI code and type by ISIN. Immutable. */
public final class SchemeDirectory {
    /** Knows no scheme, so nothing is added to what a statement prints. */
    public static final SchemeDirectory EMPTY = new SchemeDirectory(Map.of());

    private final Map<String, NavAllFile.Entry> byIsin;

    private SchemeDirectory(Map<String, NavAllFile.Entry> byIsin) {
        this.byIsin = byIsin;
    }

    /**
     * Reads AMFI's {@code NAVAll.txt}, in any common encoding and with any line ends.
     *
     * @throws IOException if the file cannot be read or is not that list
     */
    public static SchemeDirectory read(Path navAll) throws IOException {
        return new SchemeDirectory(NavAllFile.read(navAll));
    }

    /** The category that the list files a scheme under, such as {@code Equity Scheme - ELSS}. */
    public Optional<String> categoryOf(String isin) {
        return Optional.ofNullable(byIsin.get(isin)).map(NavAllFile.Entry::category);
    }

    Statement describeSchemes(Statement statement) {
        if (byIsin.isEmpty()) {
            return statement;
        }
        return new Statement(
                statement.issuer(),
                statement.period(),
                statement.investor(),
                statement.dematAccounts(),
                statement.folios().stream().map(this::describe).toList(),
                statement.lifePolicies(),
                statement.npsAccounts(),
                statement.reconciliation());
    }

    private Folio describe(Folio folio) {
        List<Scheme> schemes = folio.schemes().stream().map(this::describe).toList();
        return new Folio(
                folio.number(),
                folio.amc(),
                folio.registrar(),
                folio.holders(),
                schemes,
                folio.pan(),
                folio.kyc(),
                folio.panKyc());
    }

    private Scheme describe(Scheme scheme) {
        NavAllFile.Entry entry = scheme.isin() == null ? null : byIsin.get(scheme.isin());
        if (entry == null) {
            return scheme;
        }
        Scheme.Details printed = scheme.details();
        var details = new Scheme.Details(
                printed.advisor(),
                printed.rtaCode(),
                entry.code(),
                printed.isDemat(),
                printed.openUnits(),
                printed.closeUnits(),
                printed.valuationDate());
        return new Scheme(
                scheme.isin(),
                scheme.name(),
                entry.type(),
                scheme.units(),
                scheme.nav(),
                scheme.value(),
                scheme.cost(),
                scheme.transactions(),
                scheme.nominees(),
                details);
    }
}
