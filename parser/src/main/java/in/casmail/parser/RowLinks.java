package in.casmail.parser;

import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which row each tax row of a ledger is charged on, and which row each reversal undoes. Rows are named by index. */
public final class RowLinks {
    /** The answer for a row that has no such link. */
    public static final int NONE = -1;

    private final int[] parents;
    private final int[] twins;

    public RowLinks(List<Transaction> rows) {
        parents = new int[rows.size()];
        twins = new int[rows.size()];
        Arrays.fill(parents, NONE);
        Arrays.fill(twins, NONE);
        findParents(rows);
        findTwins(rows);
    }

    /** For a tax row, the nearest row before it, of the same date, that moves units or is a dividend. */
    public int parentOf(int row) {
        return parents[row];
    }

    /**
     * For a reversal, the nearest unpaired row (on a tie, the one before) with opposite units and the same date and NAV;
     * failing that, the latest earlier one with opposite units and amount.
     */
    public int twinOf(int row) {
        return twins[row];
    }

    private void findParents(List<Transaction> rows) {
        // A statement's rows can be out of date order.
        Map<LocalDate, Integer> latestOfDay = new HashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            Transaction row = rows.get(index);
            if (row.isTax()) {
                parents[index] = latestOfDay.getOrDefault(row.date(), NONE);
            } else if (row.movesUnits() || row.isDividend()) {
                latestOfDay.put(row.date(), index);
            }
        }
    }

    private void findTwins(List<Transaction> rows) {
        @Nullable Unpaired unpaired = null;
        for (int index = 0; index < rows.size(); index++) {
            Transaction row = rows.get(index);
            if (row.type() == TransactionType.REVERSAL && row.movesUnits()) {
                unpaired = unpaired == null ? new Unpaired(rows) : unpaired;
                twins[index] = unpaired.takeTwinOf(index);
            }
        }
    }

    /** The rows that a reversal may still undo, indexed so that many reversals cost no search of the ledger each. */
    private static final class Unpaired {
        private final List<Transaction> rows;
        private final Map<List<?>, NavigableSet<Integer>> byKey = new HashMap<>();

        Unpaired(List<Transaction> rows) {
            this.rows = rows;
            for (int index = 0; index < rows.size(); index++) {
                Transaction row = rows.get(index);
                if (row.movesUnits() && row.type() != TransactionType.REVERSAL) {
                    ofDayAndNav(row, false).add(index);
                    ofAmount(row, false).add(index);
                }
            }
        }

        int takeTwinOf(int reversal) {
            NavigableSet<Integer> sameDay = ofDayAndNav(rows.get(reversal), true);
            Integer before = sameDay.lower(reversal);
            Integer after = sameDay.higher(reversal);
            Integer twin = after == null || (before != null && reversal - before <= after - reversal) ? before : after;
            if (twin == null) {
                twin = ofAmount(rows.get(reversal), true).lower(reversal);
            }
            if (twin == null) {
                return NONE;
            }
            ofDayAndNav(rows.get(twin), false).remove(twin);
            ofAmount(rows.get(twin), false).remove(twin);
            return twin;
        }

        private NavigableSet<Integer> ofDayAndNav(Transaction row, boolean opposite) {
            return withKey(List.of(plain(row.units(), opposite), row.date(), plain(row.nav(), false)));
        }

        private NavigableSet<Integer> ofAmount(Transaction row, boolean opposite) {
            return withKey(List.of(plain(row.units(), opposite), plain(row.amount(), opposite)));
        }

        private NavigableSet<Integer> withKey(List<?> key) {
            return byKey.computeIfAbsent(key, unused -> new TreeSet<>());
        }

        private static BigDecimal plain(@Nullable BigDecimal number, boolean opposite) {
            BigDecimal plain = Numbers.orZero(number).stripTrailingZeros();
            return opposite ? plain.negate() : plain;
        }
    }
}
