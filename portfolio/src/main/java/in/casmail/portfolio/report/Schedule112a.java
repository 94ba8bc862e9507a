package in.casmail.portfolio.report;

import in.casmail.portfolio.CapitalGains;
import in.casmail.portfolio.internal.Amounts;
import in.casmail.portfolio.internal.tax.TaxRules;
import in.casmail.portfolio.model.Gains;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Slice;
import in.casmail.portfolio.model.TaxClass;
import in.casmail.portfolio.model.TaxYear;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The long-term equity gains of one year and PAN, in the 15 columns of the income-tax return's Schedule 112A. The
 * portal's template changes yearly, so these are rows to paste into it, and no file to upload.
 */
public final class Schedule112a {
    private static final String HEADER = "acquired,transferred,isin,name,units,sale_price,proceeds,cost_allowed,cost,"
            + "lesser_of_proceeds_and_2018_value,nav_2018,value_2018,expenses,deductions,balance";
    private static final TaxYear FIRST_YEAR = TaxYear.of(TaxRules.EQUITY_TAXED_FROM);
    private static final int PRICE_DECIMALS = 4;

    /** Where a whole PAN has digits. */
    private static final Pattern MASK = Pattern.compile("^.{5}\\d*[X*].");

    private final List<Slice> listed = new ArrayList<>();
    private final List<String> gaps = new ArrayList<>();

    /**
     * Picks the slices.
     *
     * @param pan may be null if all of the year's sales are under one
     * @throws IllegalArgumentException if the year had no such schedule, or the PAN is needed or unknown
     */
    public Schedule112a(Portfolio portfolio, CapitalGains rules, TaxYear year, @Nullable String pan) {
        if (year.compareTo(FIRST_YEAR) < 0) {
            throw new IllegalArgumentException("year must be " + FIRST_YEAR + " or later for Schedule 112A");
        }
        if (pan != null && portfolio.positions().stream().noneMatch(each -> pan.equalsIgnoreCase(each.pan()))) {
            throw new IllegalArgumentException("pan is not that of any position in these statements");
        }
        Gains gains = rules.of(portfolio).inYear(year);
        if (pan == null
                && gains.slices().stream()
                                .map(slice -> slice.position().pan())
                                .distinct()
                                .count()
                        > 1) {
            throw new IllegalArgumentException("pan is needed, as that year's sales are under more than one");
        }
        pick(gains, pan);
    }

    /** A sentence for each way in which the rows may fall short of the year's gains. */
    public List<String> gaps() {
        return List.copyOf(gaps);
    }

    public void write(Writer out) throws IOException {
        out.write(HEADER + Csv.LINE_END);
        Map<Boolean, List<Slice>> laterLots = new TreeMap<>();
        for (Slice slice : listed) {
            if (slice.bought().isAfter(TaxRules.GRANDFATHERING_DAY)) {
                laterLots
                        .computeIfAbsent(isSoldLate(slice), unused -> new ArrayList<>())
                        .add(slice);
            } else {
                out.write(ownRow(slice) + Csv.LINE_END);
            }
        }
        for (List<Slice> slices : laterLots.values()) {
            out.write(sharedRow(slices) + Csv.LINE_END);
        }
    }

    private void pick(Gains gains, @Nullable String pan) {
        int unknown = 0;
        for (Slice slice : gains.slices()) {
            String itsPan = slice.position().pan();
            Slice.Term term = slice.treatment().term();
            boolean mayBelong = mayBeOf(pan, slice.position())
                    && (slice.taxClass() == null || slice.taxClass() == TaxClass.EQUITY)
                    && term != Slice.Term.SHORT;
            if (mayBelong && term == Slice.Term.LONG && (pan == null || pan.equalsIgnoreCase(itsPan))) {
                listed.add(slice);
            } else if (mayBelong) {
                unknown++;
            }
        }
        note(unknown, "Slices left out, as their class, cost or PAN is not known");
        note(
                gains.withheld().stream().filter(each -> mayBeOf(pan, each)).count(),
                "Schemes left out, as their gains are withheld");
        note(
                listed.stream()
                        .filter(slice -> slice.treatment().taxableGain() == null)
                        .count(),
                "Rows with empty cells, as the NAV of 31 January 2018 is not known");
    }

    /** A folio may print no PAN, and a depository prints X for most of one's characters. */
    private static boolean mayBeOf(@Nullable String pan, Position position) {
        String printed = position.pan();
        if (pan == null || printed == null || pan.equalsIgnoreCase(printed)) {
            return true;
        }
        return MASK.matcher(printed).find()
                && pan.length() == printed.length()
                && IntStream.range(0, pan.length())
                        .allMatch(at ->
                                "X*".indexOf(printed.charAt(at)) >= 0 || pan.regionMatches(true, at, printed, at, 1));
    }

    private void note(long count, String what) {
        if (count > 0) {
            gaps.add(what + ": " + count + ".");
        }
    }

    private static String ownRow(Slice slice) {
        BigDecimal proceeds = rupees(slice.proceeds());
        BigDecimal cost = rupees(Amounts.orZero(slice.cost()));
        Slice.Worth worth = slice.treatment().worth2018();
        BigDecimal value = worth == null ? null : rupees(worth.value());
        BigDecimal allowed = value == null ? null : TaxRules.grandfatheredCost(cost, value, proceeds);
        return Csv.cells(
                "BE",
                isSoldLate(slice) ? "AE" : "BE",
                slice.position().isin(),
                Objects.toString(slice.position().name(), "").replaceAll("[^A-Za-z0-9]+", " "),
                slice.units(),
                slice.units().signum() == 0
                        ? null
                        : slice.proceeds().divide(slice.units(), PRICE_DECIMALS, RoundingMode.HALF_UP),
                proceeds,
                allowed,
                cost,
                value == null ? null : value.min(proceeds),
                worth == null ? null : worth.nav().setScale(PRICE_DECIMALS, RoundingMode.HALF_UP),
                value,
                BigDecimal.ZERO,
                allowed,
                allowed == null ? null : proceeds.subtract(allowed));
    }

    private static String sharedRow(List<Slice> slices) {
        BigDecimal proceeds = rupees(slices.stream().map(Slice::proceeds).reduce(BigDecimal.ZERO, BigDecimal::add));
        BigDecimal cost = rupees(
                slices.stream().map(slice -> Amounts.orZero(slice.cost())).reduce(BigDecimal.ZERO, BigDecimal::add));
        return Csv.cells(
                "AE",
                isSoldLate(slices.get(0)) ? "AE" : "BE",
                "INNOTREQUIRD",
                "CONSOLIDATED",
                null,
                null,
                proceeds,
                cost,
                cost,
                null,
                null,
                null,
                BigDecimal.ZERO,
                cost,
                proceeds.subtract(cost));
    }

    /** The rate of tax changed on the day on which indexation ended. */
    private static boolean isSoldLate(Slice slice) {
        return !slice.sold().isBefore(TaxRules.INDEXATION_ENDED);
    }

    private static BigDecimal rupees(BigDecimal amount) {
        return amount.setScale(0, RoundingMode.HALF_UP);
    }
}
