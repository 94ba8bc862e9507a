package in.casmail.portfolio;

import in.casmail.parser.SchemeDirectory;
import in.casmail.parser.model.TransactionType;
import in.casmail.portfolio.internal.tax.Categories;
import in.casmail.portfolio.internal.tax.Lists;
import in.casmail.portfolio.internal.tax.TaxRules;
import in.casmail.portfolio.model.Gains;
import in.casmail.portfolio.model.Lot;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Sale;
import in.casmail.portfolio.model.Slice;
import in.casmail.portfolio.model.TaxClass;
import in.casmail.portfolio.model.TaxYear;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out a portfolio's capital gains, with the lists that tell what no statement does. Without them, more of the
 * figures are null. Immutable.
 */
public final class CapitalGains {
    public static final CapitalGains WITHOUT_LISTS = new CapitalGains(Map.of(), SchemeDirectory.EMPTY, Map.of());

    /** Smaller sales of equity print no STT. */
    private static final BigDecimal STT_IS_PRINTED_FROM = new BigDecimal(1000);

    private final Map<String, TaxClass> classes;
    private final SchemeDirectory schemes;
    private final Map<String, BigDecimal> navs2018;

    private CapitalGains(Map<String, TaxClass> classes, SchemeDirectory schemes, Map<String, BigDecimal> navs2018) {
        this.classes = classes;
        this.schemes = schemes;
        this.navs2018 = navs2018;
    }

    /**
     * With lines of {@code ISIN,class}, which overrule all else.
     *
     * @throws IOException if the file cannot be read or has another line, which the message names
     */
    public CapitalGains withTaxClasses(Path file) throws IOException {
        return new CapitalGains(Lists.taxClasses(file), schemes, navs2018);
    }

    /** With AMFI's categories, which give most schemes their class. */
    public CapitalGains withSchemes(SchemeDirectory directory) {
        return new CapitalGains(classes, directory, navs2018);
    }

    /**
     * With AMFI's list of 31 January 2018, for grandfathering.
     *
     * @throws IOException if the file cannot be read or is not that list
     */
    public CapitalGains withNavs2018(Path file) throws IOException {
        return new CapitalGains(classes, schemes, Lists.navs2018(file));
    }

    /** The gains of one year, or with null of all. */
    public Gains of(Portfolio portfolio, @Nullable TaxYear year) {
        return year == null ? of(portfolio) : of(portfolio).inYear(year);
    }

    /** The gains of all years. */
    public Gains of(Portfolio portfolio) {
        List<Slice> slices = new ArrayList<>();
        List<Position> withheld = new ArrayList<>();
        for (Position position : portfolio.positions()) {
            if (position.kind() == Position.Kind.FOLIO && position.lots() == null) {
                withheld.add(position);
            } else if (!position.sales().isEmpty()) {
                TaxClass taxClass = classOf(position);
                for (Sale sale : position.sales()) {
                    sale.parts().forEach(part -> slices.add(slice(position, taxClass, sale.date(), part)));
                }
            }
        }
        return new Gains(slices, withheld);
    }

    private @Nullable TaxClass classOf(Position position) {
        String isin = Objects.toString(position.isin(), "");
        if (classes.containsKey(isin)) {
            return classes.get(isin);
        }
        if (position.transactions().stream().anyMatch(row -> row.type() == TransactionType.STT_TAX)) {
            return TaxClass.EQUITY;
        }
        TaxClass byCategory =
                schemes.categoryOf(isin).flatMap(Categories::classOf).orElse(null);
        // Some funds of foreign shares are filed under equity, and only the missing STT gives them away.
        boolean lacksStt =
                position.sales().stream().anyMatch(sale -> sale.amount().compareTo(STT_IS_PRINTED_FROM) >= 0);
        return byCategory == TaxClass.EQUITY && lacksStt ? null : byCategory;
    }

    private Slice slice(Position position, @Nullable TaxClass taxClass, LocalDate sold, Sale.Part part) {
        Lot lot = part.lot();
        Slice.Treatment treatment;
        if (taxClass == null || lot.cost() == null) {
            List<Slice.Note> notes = new ArrayList<>();
            if (taxClass == null) {
                notes.add(Slice.Note.UNKNOWN_CLASS);
            }
            if (lot.cost() == null) {
                notes.add(Slice.Note.UNKNOWN_COST);
            }
            treatment = new Slice.Treatment(null, null, notes, null);
        } else {
            var disposal =
                    new TaxRules.Disposal(lot.date(), sold, lot.cost(), part.proceeds(), worth2018(position, part));
            treatment = TaxRules.treat(taxClass, disposal);
        }
        return new Slice(position, lot.date(), sold, lot.units(), lot.cost(), part.proceeds(), taxClass, treatment);
    }

    /** By the NAV of the scheme that held the lot on that day, carried through each merger since. */
    private Slice.@Nullable Worth worth2018(Position position, Sale.Part part) {
        if (part.lot().date().isAfter(TaxRules.GRANDFATHERING_DAY)) {
            return null;
        }
        List<Sale.Merger> since = part.mergers().stream()
                .filter(merger -> merger.date().isAfter(TaxRules.GRANDFATHERING_DAY))
                .toList();
        BigDecimal nav = navs2018.get(Objects.toString(
                since.isEmpty() ? position.isin() : since.get(0).fromIsin(), ""));
        if (nav == null) {
            return null;
        }
        BigDecimal dividend = since.stream().map(Sale.Merger::oldUnits).reduce(nav, BigDecimal::multiply);
        BigDecimal divisor = since.stream().map(Sale.Merger::newUnits).reduce(BigDecimal.ONE, BigDecimal::multiply);
        if (divisor.signum() == 0) {
            return new Slice.Worth(BigDecimal.ZERO, BigDecimal.ZERO);
        }
        return new Slice.Worth(
                dividend.divide(divisor, MathContext.DECIMAL128),
                dividend.multiply(part.lot().units()).divide(divisor, MathContext.DECIMAL128));
    }
}
