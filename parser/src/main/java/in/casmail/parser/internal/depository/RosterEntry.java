package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.text.Text;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A row of the list of accounts: what the statement says that one account, or a group's folios or
 * NPS, comes to.
 *
 * @param details the participant and account number, the number of folios, or the PRAN
 * @param count how many securities, schemes or funds
 */
record RosterEntry(
        int page, Kind kind, String details, @Nullable BigDecimal count, BigDecimal value) {
    enum Kind {
        DEMAT,
        FOLIOS,
        /** Schemes that hold money which the investor has not collected. They are rows of the folios too. */
        UNCLAIMED,
        NPS,
        OTHER;

        static Kind of(String accountType) {
            String key = Text.key(accountType);
            if (key.contains("demat")) {
                return DEMAT;
            }
            if (key.startsWith("unclaim")) {
                return UNCLAIMED;
            }
            if (key.contains("folio")) {
                return FOLIOS;
            }
            return key.contains("nps") || key.contains("pension") ? NPS : OTHER;
        }
    }
}
