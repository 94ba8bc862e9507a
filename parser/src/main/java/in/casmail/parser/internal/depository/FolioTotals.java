package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Issuer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks one group's folios against what the statement prints about them away from their table. */
final class FolioTotals {
    private final HolderGroup group;
    private final List<SchemeRow> schemes = new ArrayList<>();
    private int folios;
    private int foliosWithUnits;

    FolioTotals(HolderGroup group) {
        this.group = group;
    }

    void addFolio(List<SchemeRow> printedRows) {
        schemes.addAll(printedRows);
        folios += printedRows.isEmpty() ? 0 : 1;
        foliosWithUnits += withUnits(printedRows) > 0 ? 1 : 0;
    }

    Sum sum() {
        return Sum.of(schemes);
    }

    /**
     * One real statement of NSDL lists unclaimed schemes in a row of their own, and leaves them out of the folios'
     * value but not out of their counts. That is too little to go by, so they may be in or out of either.
     */
    void check(Issuer issuer, Audit audit) {
        List<RosterEntry> listed = group.entries(RosterEntry.Kind.FOLIOS);
        int page = listed.isEmpty() ? group.page() : listed.get(0).page();
        Sum all = sum();
        var claimed = new Sum(all.amount().subtract(group.listedValue(RosterEntry.Kind.UNCLAIMED)), all.rows());
        audit.total(
                new Printed(page, "Folios: value in the list of accounts", group.listedValue(RosterEntry.Kind.FOLIOS)),
                claimed,
                all);
        group.folioTotals().forEach(total -> audit.total(total, all, claimed));

        int rows = schemes.size();
        long unclaimed = Numbers.orZero(sumOf(group.entries(RosterEntry.Kind.UNCLAIMED), RosterEntry::count))
                .longValue();
        long numbers = schemes.stream().map(SchemeRow::folio).distinct().count();
        BigDecimal schemeCount = sumOf(listed, RosterEntry::count);
        BigDecimal folioCount = sumOf(listed, entry -> Numbers.firstIn(entry.details()));
        if (issuer == Issuer.CDSL) {
            // CDSL's "n Folios" counts schemes. Whether it counts those without units has not been seen.
            long held = withUnits(schemes);
            audit.count(page, "Number of schemes", schemeCount, rows, held, rows - unclaimed);
            audit.count(
                    page,
                    "Number of folios",
                    folioCount,
                    rows,
                    held,
                    rows - unclaimed,
                    folios,
                    foliosWithUnits,
                    numbers);
        } else {
            audit.count(page, "Number of schemes", schemeCount, rows, rows - unclaimed);
            audit.count(page, "Number of folios", folioCount, folios, numbers);
        }
    }

    private static long withUnits(List<SchemeRow> rows) {
        return rows.stream().filter(row -> row.units().signum() != 0).count();
    }

    /** Null when an entry lacks the figure. */
    private static @Nullable BigDecimal sumOf(
            List<RosterEntry> entries, Function<RosterEntry, @Nullable BigDecimal> figureOf) {
        BigDecimal sum = BigDecimal.ZERO;
        for (RosterEntry entry : entries) {
            BigDecimal figure = figureOf.apply(entry);
            if (figure == null) {
                return null;
            }
            sum = sum.add(figure);
        }
        return sum;
    }
}
