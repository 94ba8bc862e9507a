package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.model.Holder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** One combination of holders, with its rows in the list of accounts and the totals printed for it. */
public final class HolderGroup {
    private final int page;
    private final List<Holder> holders;
    private final List<RosterEntry> entries = new ArrayList<>();
    private final List<Printed> totals = new ArrayList<>();
    private final List<Printed> folioTotals = new ArrayList<>();

    HolderGroup(int page, List<Holder> holders) {
        this.page = page;
        this.holders = holders;
    }

    public List<Holder> holders() {
        return holders;
    }

    /** Notes one more place that prints this group's value. */
    public void addTotal(Printed total) {
        totals.add(total);
    }

    /** Notes one more place that prints the value of this group's folios. */
    public void addFolioTotal(Printed total) {
        folioTotals.add(total);
    }

    public BigDecimal listedNpsValue() {
        return listedValue(RosterEntry.Kind.NPS);
    }

    int page() {
        return page;
    }

    void add(RosterEntry entry) {
        // NSDL lists unclaimed amounts again after an NPS account, and counts them once.
        boolean repeated = entry.kind() == RosterEntry.Kind.UNCLAIMED
                && entries(entry.kind()).stream()
                        .anyMatch(earlier -> earlier.details().equals(entry.details())
                                && earlier.value().compareTo(entry.value()) == 0);
        if (!repeated) {
            entries.add(entry);
        }
    }

    List<Printed> totals() {
        return totals;
    }

    List<Printed> folioTotals() {
        return folioTotals;
    }

    List<RosterEntry> entries(RosterEntry.Kind kind) {
        List<RosterEntry> ofKind = new ArrayList<>(entries);
        ofKind.removeIf(entry -> entry.kind() != kind);
        return ofKind;
    }

    boolean listsNoValue() {
        return entries.stream().allMatch(entry -> entry.value().signum() == 0);
    }

    BigDecimal listedValue(RosterEntry.Kind kind) {
        BigDecimal sum = BigDecimal.ZERO;
        for (RosterEntry entry : entries(kind)) {
            sum = sum.add(entry.value());
        }
        return sum;
    }
}
