package in.casmail.portfolio.internal.tax;

import in.casmail.portfolio.internal.Amounts;
import in.casmail.portfolio.model.Slice;
import in.casmail.portfolio.model.TaxClass;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * When a gain is long-term, and how much of it is taxable.
 *
 * <p>The sources are CBDT's FAQs of 4 February 2018 and 24 July 2024, and section 50AA of the Income-tax Act 1961. The
 * Act of 2025 renumbers the sections, so nothing here is named after one.
 */
public final class TaxRules {
    public static final LocalDate GRANDFATHERING_DAY = LocalDate.of(2018, 1, 31);
    public static final LocalDate EQUITY_TAXED_FROM = LocalDate.of(2018, 4, 1);
    public static final LocalDate INDEXATION_ENDED = LocalDate.of(2024, 7, 23);
    private static final LocalDate DEBT_ALWAYS_SHORT_FROM = LocalDate.of(2023, 4, 1);
    private static final LocalDate INDEX_REBASED = LocalDate.of(2017, 4, 1);

    private static final Days ANY = new Days(LocalDate.MIN, LocalDate.MAX);
    private static final int NEVER = -1;
    private static final Set<TaxClass> EQUITY = Set.of(TaxClass.EQUITY);
    private static final Set<TaxClass> DEBT = Set.of(TaxClass.DEBT);
    private static final Set<TaxClass> DEBT_OR_OTHER = Set.of(TaxClass.DEBT, TaxClass.OTHER);

    /** The first that fits applies: class, bought, sold, the months after which it is long, and what is then taxable. */
    private static final List<Rule> RULES = List.of(
            new Rule(EQUITY, ANY, before(EQUITY_TAXED_FROM), 12, TaxRules::exempt),
            new Rule(EQUITY, upTo(GRANDFATHERING_DAY), ANY, 12, TaxRules::grandfathered),
            new Rule(EQUITY, ANY, ANY, 12, TaxRules::theGain),
            new Rule(DEBT, from(DEBT_ALWAYS_SHORT_FROM), ANY, NEVER, TaxRules::theGain),
            new Rule(DEBT_OR_OTHER, ANY, before(INDEX_REBASED), 36, unused -> unknown(Slice.Note.OLD_INDEX)),
            new Rule(DEBT_OR_OTHER, ANY, before(INDEXATION_ENDED), 36, TaxRules::indexed),
            new Rule(DEBT_OR_OTHER, ANY, ANY, 24, TaxRules::theGain));

    private TaxRules() {}

    /**
     * A slice whose cost is known.
     *
     * @param worth2018 null where the NAV of 31 January 2018 is not known
     */
    public record Disposal(
            LocalDate bought, LocalDate sold, BigDecimal cost, BigDecimal proceeds, Slice.@Nullable Worth worth2018) {}

    private record Days(LocalDate first, LocalDate last) {
        boolean include(LocalDate day) {
            return !day.isBefore(first) && !day.isAfter(last);
        }
    }

    private record Rule(
            Set<TaxClass> classes,
            Days bought,
            Days sold,
            int longAfterMonths,
            Function<Disposal, Slice.Treatment> whenLong) {

        boolean fits(TaxClass taxClass, Disposal slice) {
            return classes.contains(taxClass) && bought.include(slice.bought()) && sold.include(slice.sold());
        }
    }

    public static Slice.Treatment treat(TaxClass taxClass, Disposal slice) {
        Rule rule = RULES.stream()
                .filter(each -> each.fits(taxClass, slice))
                .findFirst()
                .orElseThrow();
        LocalDate anniversary =
                rule.longAfterMonths() == NEVER ? LocalDate.MAX : slice.bought().plusMonths(rule.longAfterMonths());
        if (slice.sold().isAfter(anniversary)) {
            return rule.whenLong().apply(slice);
        }
        List<Slice.Note> notes = slice.sold().equals(anniversary) ? List.of(Slice.Note.ANNIVERSARY) : List.of();
        return new Slice.Treatment(Slice.Term.SHORT, slice.proceeds().subtract(slice.cost()), notes, null);
    }

    /** The 2018 value may replace the cost, but not so far as to make a loss. */
    public static BigDecimal grandfatheredCost(BigDecimal cost, BigDecimal value2018, BigDecimal proceeds) {
        return cost.max(value2018.min(proceeds));
    }

    private static Slice.Treatment theGain(Disposal slice) {
        return new Slice.Treatment(Slice.Term.LONG, slice.proceeds().subtract(slice.cost()), List.of(), null);
    }

    private static Slice.Treatment exempt(Disposal unused) {
        return new Slice.Treatment(Slice.Term.LONG, Amounts.NOTHING, List.of(Slice.Note.EXEMPT), null);
    }

    private static Slice.Treatment grandfathered(Disposal slice) {
        Slice.Worth worth = slice.worth2018();
        if (worth == null) {
            return unknown(Slice.Note.NO_2018_NAV);
        }
        BigDecimal allowed = Amounts.toPaise(grandfatheredCost(slice.cost(), worth.value(), slice.proceeds()));
        return new Slice.Treatment(
                Slice.Term.LONG, slice.proceeds().subtract(allowed), List.of(Slice.Note.GRANDFATHERED), worth);
    }

    private static Slice.Treatment indexed(Disposal slice) {
        BigDecimal allowed = CostInflation.raise(slice.cost(), slice.bought(), slice.sold());
        return new Slice.Treatment(
                Slice.Term.LONG, slice.proceeds().subtract(allowed), List.of(Slice.Note.INDEXED), null);
    }

    private static Slice.Treatment unknown(Slice.Note why) {
        return new Slice.Treatment(Slice.Term.LONG, null, List.of(why), null);
    }

    private static Days before(LocalDate limit) {
        return upTo(limit.minusDays(1));
    }

    private static Days upTo(LocalDate last) {
        return new Days(LocalDate.MIN, last);
    }

    private static Days from(LocalDate first) {
        return new Days(first, LocalDate.MAX);
    }
}
