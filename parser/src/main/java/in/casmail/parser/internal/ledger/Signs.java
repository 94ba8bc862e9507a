package in.casmail.parser.internal.ledger;

import in.casmail.parser.internal.text.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the rows of a ledger without signs that must go the other way for it to reach its closing balance. */
final class Signs {
    /** Every combination of this many rows can be tried in no time. */
    private static final int MAX_COMBINED = 12;

    /** What an ordinary purchase says. Any other word may be a bank's reason for sending it back. */
    private static final Set<String> PLAIN_WORDS = Set.of(
            "purchase",
            "sip",
            "systematic",
            "sys",
            "investment",
            "instalment",
            "installment",
            "no",
            "new",
            "additional",
            "continuous",
            "offer",
            "arn",
            "ina",
            "e",
            "via",
            "internet",
            "online",
            "physical",
            "bse",
            "nse",
            "exchange",
            "idcw",
            "dividend",
            "div",
            "reinvested",
            "reinvestment",
            "rs",
            "per",
            "unit");

    /** @param units signed as the words suggest */
    record Entry(int place, LocalDate date, Wording wording, Direction direction, BigDecimal units) {
        /** How much it tells against a solution that it turns this row round. */
        private int weight() {
            return switch (direction) {
                case UNSAID -> 0;
                case IN_UNLESS_BOUNCED -> givesAReason() ? 2 : 3;
                default -> 1;
            };
        }

        private boolean isLike(Entry other) {
            return date.equals(other.date)
                    && units.compareTo(other.units) == 0
                    && wording.words().equals(other.wording.words());
        }

        private boolean givesAReason() {
            return wording.has(Cue.BANKS_REASON);
        }

        private Set<String> unusualWords() {
            Set<String> words = new HashSet<>(Text.words(wording.words()));
            words.removeAll(PLAIN_WORDS);
            return words;
        }

        /** Whether the words show that this row, and not its twin, is the one that bounced, or that it is all one. */
        private boolean undoes(Entry twin) {
            if (givesAReason() != twin.givesAReason()) {
                return givesAReason();
            }
            Set<String> words = unusualWords();
            Set<String> twins = twin.unusualWords();
            return isLike(twin) || (words.size() > twins.size() && words.containsAll(twins));
        }
    }

    /** @param certain false when other rows could be turned with as good a right */
    record Solution(List<Entry> turned, boolean certain) {}

    private final List<Entry> combined = new ArrayList<>();
    private final Set<Entry> tiedWithATwin = new HashSet<>();
    private final Map<BigDecimal, Entry> lonePurchases = new TreeMap<>();
    private List<Entry> best = List.of();
    private int bestWeight = Integer.MAX_VALUE;
    private boolean tied;

    private Signs(List<Entry> rows) {
        Map<BigDecimal, List<Entry>> purchasesByUnits = new TreeMap<>();
        for (Entry row : rows) {
            if (row.direction() == Direction.IN_UNLESS_BOUNCED) {
                purchasesByUnits
                        .computeIfAbsent(row.units(), units -> new ArrayList<>())
                        .add(row);
            } else if (row.direction() != Direction.IN && row.direction() != Direction.OUT) {
                combined.add(row);
            }
        }
        purchasesByUnits.values().forEach(this::notePurchases);
    }

    /** Turns no row when that cannot remove the excess of the rows over the closing balance. */
    static Solution toRemove(BigDecimal excess, List<Entry> rows) {
        return excess.signum() == 0
                ? new Solution(List.of(), true)
                : new Signs(rows).solve(excess.divide(BigDecimal.valueOf(2)));
    }

    /**
     * Of purchases with equal units, half may undo the others: those that give a reason, else the later ones. One
     * without a twin may undo a purchase of the month before, but only with a reason, and only one such in a ledger.
     * With more freedom, some set of rows would make up for a lost one by chance.
     */
    private void notePurchases(List<Entry> alike) {
        if (alike.size() == 1 && !alike.get(0).unusualWords().isEmpty()) {
            lonePurchases.put(alike.get(0).units(), alike.get(0));
        }
        alike.sort(Comparator.comparing(Entry::givesAReason)
                .thenComparingInt(row -> row.unusualWords().size())
                .thenComparingInt(Entry::place)
                .reversed());
        for (int index = 0; index < alike.size() / 2; index++) {
            Entry row = alike.get(index);
            combined.add(row);
            if (!row.undoes(alike.get(alike.size() / 2))) {
                tiedWithATwin.add(row);
            }
        }
    }

    private Solution solve(BigDecimal toTurn) {
        int count = Math.min(combined.size(), MAX_COMBINED);
        for (int chosen = 0; chosen < 1 << count; chosen++) {
            List<Entry> turned = new ArrayList<>();
            BigDecimal left = toTurn;
            for (int index = 0; index < count; index++) {
                if ((chosen >> index & 1) == 1) {
                    turned.add(combined.get(index));
                    left = left.subtract(combined.get(index).units());
                }
            }
            Entry lone = lonePurchases.get(left);
            if (lone != null) {
                turned.add(lone);
            }
            if (lone != null || left.signum() == 0) {
                consider(turned);
            }
        }
        return new Solution(best, !tied && Collections.disjoint(best, tiedWithATwin));
    }

    private void consider(List<Entry> turned) {
        int weight = turned.stream().mapToInt(Entry::weight).sum();
        if (weight < bestWeight) {
            best = turned;
            bestWeight = weight;
            tied = false;
        } else if (weight == bestWeight) {
            tied |= turned.size() != best.size()
                    || !turned.stream().allMatch(row -> best.stream().anyMatch(row::isLike));
        }
    }
}
