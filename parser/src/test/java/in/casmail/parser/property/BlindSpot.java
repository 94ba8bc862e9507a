package in.casmail.parser.property;

import in.casmail.fixtures.cdsl.CdslEdition;
import in.casmail.fixtures.nsdl.NsdlEdition;
import in.casmail.fixtures.registrar.RegistrarEdition;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Damage after which a statement still agrees with itself, so that no reader could notice it. */
enum BlindSpot {
    /** An older detailed statement of a registrar prints no total. */
    SCHEME_WITHOUT_A_TOTAL,
    /** A holding of no units adds nothing to a total. */
    EMPTY_HOLDING,
    /** Nothing else in a depository's statement says that a holding has a ledger. */
    WHOLE_LEDGER,
    /** Where a ledger has no opening line, no printed balance comes before its first row. */
    FIRST_ROW,
    /** A pledge leaves the balance as it was, whatever its quantity. */
    PLEDGE,
    /** CDSL's totals may leave the pension account out. */
    UNCOUNTED_PENSION,
    /** Units times price is price times units, and no ledger gives the units a second time. */
    SWAPPED_FACTORS,
    /** Opening balance plus credit is credit plus opening balance, where a ledger has no second row. */
    SWAPPED_TERMS,
    /** The change is worth no more than the rounding of the printed price and value. */
    WITHIN_ROUNDING,
    /** A value is off by no more than its price's rounding hides, and its totals' too. */
    FEW_PAISE;

    /** What a mutation did to the figures that were read. */
    record Change(Specimen specimen, Mutation mutation, List<Figure> before, List<Figure> lost, List<Figure> gained) {
        Figure above(Figure row) {
            return before.get(before.indexOf(row) - 1);
        }
    }

    static Optional<BlindSpot> explaining(Change change) {
        return Stream.of(values()).filter(spot -> spot.explains(change)).findFirst();
    }

    private boolean explains(Change change) {
        Record edition = change.specimen().edition();
        boolean droppedAccount = change.mutation() == Mutation.DROP_ACCOUNT;
        boolean droppedPage = change.mutation() == Mutation.DROP_PAGE;
        return switch (this) {
            case SCHEME_WITHOUT_A_TOTAL ->
                droppedAccount
                        && edition instanceof RegistrarEdition registrar
                        && !registrar.summary()
                        && !registrar.costs()
                        && change.lost().stream().filter(Figure::isHolding).count() == 1
                        && onlyLost(change, figure -> true);
            case EMPTY_HOLDING ->
                (droppedAccount || droppedPage || change.mutation() == Mutation.DROP_ROW)
                        && change.lost().stream().anyMatch(Figure::isHolding)
                        && onlyLost(
                                change,
                                figure -> !figure.isHolding() || figure.units().signum() == 0);
            case WHOLE_LEDGER ->
                droppedAccount
                        && !(edition instanceof RegistrarEdition)
                        && onlyLost(change, figure -> !figure.isHolding());
            case FIRST_ROW ->
                change.mutation() == Mutation.DROP_ROW
                        && change.lost().size() == 1
                        && onlyLost(change, row -> opensLedger(row, change));
            case PLEDGE -> change.lost().size() == 1 && isPledge(change.lost().get(0), change);
            case UNCOUNTED_PENSION ->
                (droppedAccount || droppedPage)
                        && edition instanceof CdslEdition cdsl
                        && !cdsl.totalsCountPension()
                        && onlyLost(change, figure -> figure.account().equals(Figure.PENSION));
            case SWAPPED_FACTORS ->
                change.mutation() == Mutation.SWAP_COLUMNS && eachHolding(change, BlindSpot::swapsFactors);
            case SWAPPED_TERMS ->
                change.mutation() == Mutation.SWAP_COLUMNS
                        && eachPair(
                                change,
                                (before, after) -> opensLedger(before, change)
                                        && same(before.units().add(after.units()), after.further()));
            case WITHIN_ROUNDING ->
                change.mutation() == Mutation.CHANGE_UNITS && eachHolding(change, BlindSpot::isWithinRounding);
            case FEW_PAISE ->
                change.mutation() == Mutation.CHANGE_VALUE
                        && eachHolding(change, (before, after) -> isWithinTotalsRounding(before, after, change));
        };
    }

    private static boolean onlyLost(Change change, Predicate<Figure> kind) {
        return change.gained().isEmpty() && change.lost().stream().allMatch(kind);
    }

    private static boolean opensLedger(Figure row, Change change) {
        boolean hasOpeningLine = change.specimen().edition() instanceof NsdlEdition
                && row.account().startsWith("CDSL");
        if (!isDematRow(row) || hasOpeningLine) {
            return false;
        }
        // The first row of a sub-ledger does not follow from the row above it.
        Figure above = change.above(row);
        return above.isHolding() || above.further().add(row.units()).compareTo(row.further()) != 0;
    }

    private static boolean isPledge(Figure row, Change change) {
        return isDematRow(row) && same(change.above(row).further(), row.further());
    }

    private static boolean same(BigDecimal one, BigDecimal other) {
        return Comparator.<BigDecimal>nullsFirst(Comparator.naturalOrder()).compare(one, other) == 0;
    }

    private static boolean isDematRow(Figure figure) {
        return !figure.isHolding() && figure.account().matches("(NSDL|CDSL) .*");
    }

    private static boolean eachPair(Change change, BiPredicate<Figure, Figure> relation) {
        return change.lost().size() == change.gained().size()
                && IntStream.range(0, change.lost().size())
                        .allMatch(i -> relation.test(
                                change.lost().get(i), change.gained().get(i)));
    }

    private static boolean eachHolding(Change change, BiPredicate<Figure, Figure> relation) {
        return eachPair(
                change, (before, after) -> before.isHolding() && after.isHolding() && relation.test(before, after));
    }

    /** The price of a demat holding is not in the response, so there only the unchanged value shows the swap. */
    private static boolean swapsFactors(Figure before, Figure after) {
        return same(before.value(), after.value())
                && same(before.further(), after.further())
                && (before.price() == null || same(before.price(), after.units()));
    }

    /** A registrar values to the paisa. A depository's rounded price hides more, up to half a paisa for each row. */
    private static boolean isWithinTotalsRounding(Figure before, Figure after, Change change) {
        long rows = change.specimen().edition() instanceof RegistrarEdition
                ? 1
                : Figure.holdingsAmong(change.before()).size();
        return before.value().subtract(after.value()).abs().compareTo(BigDecimal.valueOf((rows + 1) / 2, 2)) <= 0;
    }

    private static boolean isWithinRounding(Figure before, Figure after) {
        double units = before.units().doubleValue();
        double price = before.price() == null
                ? before.value().doubleValue() / units
                : before.price().doubleValue();
        double priceRounding =
                before.price() == null ? 0.005 : before.price().ulp().doubleValue() / 2;
        return Math.abs(after.units().doubleValue() - units) * price <= 0.02 + units * priceRounding;
    }
}
