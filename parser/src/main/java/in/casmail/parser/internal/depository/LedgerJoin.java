package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.ledger.FundLedger;
import in.casmail.parser.internal.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the row of holdings that each scheme's ledger belongs to. */
final class LedgerJoin {
    /** The rows that have no ledger yet. Those without an ISIN are under the empty string. */
    private final Map<String, List<SchemeRow>> rowsByIsin = new HashMap<>();

    LedgerJoin(List<SchemeRow> rows) {
        for (SchemeRow row : rows) {
            rowsByIsin
                    .computeIfAbsent(Objects.requireNonNullElse(row.isin(), ""), isin -> new ArrayList<>())
                    .add(row);
        }
    }

    /**
     * Takes the ledger's row out; null when it has none. A heading may name no folio, one ISIN may be in several, and
     * one folio may have several schemes without an ISIN. So the name decides, then the closing balance, and among
     * equals the order.
     *
     * @param group null when one table holds the ledgers of all groups
     */
    @Nullable
    SchemeRow take(FundLedger ledger, @Nullable HolderGroup group) {
        String isin = ledger.heading().isin();
        SchemeRow row = isin == null ? null : takeBest(rowsByIsin.get(isin), ledger, group, false);
        return row != null ? row : takeBest(rowsByIsin.get(""), ledger, group, isin != null);
    }

    private static @Nullable SchemeRow takeBest(
            @Nullable List<SchemeRow> rows, FundLedger ledger, @Nullable HolderGroup group, boolean nameMustFit) {
        if (rows == null) {
            return null;
        }
        FundLedger.Heading heading = ledger.heading();
        BigDecimal closing = ledger.closing();
        int best = -1;
        int bestScore = -1;
        for (int index = 0; index < rows.size(); index++) {
            SchemeRow row = rows.get(index);
            if ((group != null && group != row.group())
                    || (heading.folio() != null && !FolioNumbers.mayBeSame(heading.folio(), row.folio()))) {
                continue;
            }
            boolean named = row.isin() == null && names(heading, row);
            int score = (row.folio().equals(heading.folio()) ? 4 : 0)
                    + (named ? 2 : 0)
                    + (closing != null && closing.compareTo(row.units()) == 0 ? 1 : 0);
            if (score > bestScore && (named || !nameMustFit)) {
                best = index;
                bestScore = score;
            }
        }
        return best < 0 ? null : rows.remove(best);
    }

    private static boolean names(FundLedger.Heading heading, SchemeRow row) {
        return row.name() != null && Text.lettersAndDigits(heading.title()).endsWith(Text.lettersAndDigits(row.name()));
    }
}
