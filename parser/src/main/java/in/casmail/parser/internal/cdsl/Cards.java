package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.depository.AccountId;
import in.casmail.parser.internal.depository.FolioBook;
import in.casmail.parser.internal.depository.FolioCard;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Form;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.model.DematAccount;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** "Account Details": a framed card for each demat account, and one for each scheme in each folio. */
final class Cards {
    private final Rows rows;
    private final FolioBook folios;
    private final Map<AccountId, Card> byAccount = new HashMap<>();
    private final Audit audit;
    private @Nullable Card first;
    private int cardPage;
    private boolean metUnknownLabel;

    Cards(Rows rows, FolioBook folios, Audit audit) {
        this.rows = rows;
        this.folios = folios;
        this.audit = audit.aside();
    }

    /** Whether the next row opens a card, so that the cards are found under any title. */
    boolean areNext() {
        Row second = rows.ahead(1);
        if (second == null || !opensACard(Card.valuesIn(rows.peek().lines()))) {
            return false;
        }
        Map<String, String> values = Card.valuesIn(second.lines());
        return values.containsKey("emailid") || values.containsKey("schemename");
    }

    /** Reads from the section's band, or its first card, to the first group of holders. */
    void read() {
        Card card = null;
        int lastPageOfLabels = 0;
        while (rows.hasNext() && isAmongCards(Landmark.of(rows.peek()))) {
            int page = rows.peek().page();
            Map<String, String> values = Card.valuesIn(nextLines());
            if (page != lastPageOfLabels && Set.of(Form.UNKNOWN).containsAll(values.keySet())) {
                // Such as the address that opens the next section, whose labels are no card's.
                continue;
            }
            lastPageOfLabels = page;
            metUnknownLabel |= values.containsKey(Form.UNKNOWN);
            if (opensACard(values)) {
                keep(card);
                card = new Card();
                cardPage = page;
            }
            if (card != null) {
                card.add(values);
            }
        }
        keep(card);
    }

    /** An account may have no card, but a label that is not known may be what has hidden it. */
    DematAccount.Details detailsOf(AccountId id) {
        if (metUnknownLabel) {
            audit.require(byAccount.containsKey(id), cardPage, id.label(), "its card among the account details");
        }
        return byAccount.getOrDefault(id, new Card()).toAccountDetails();
    }

    @Nullable
    String email() {
        return first == null ? null : first.email();
    }

    @Nullable
    String mobile() {
        return first == null ? null : first.mobile();
    }

    private static boolean isAmongCards(Landmark landmark) {
        return switch (landmark) {
            case NONE, NOTICE, ACCOUNT, SCHEME_DETAILS, NPS_ACCOUNT, ACCOUNT_DETAILS -> true;
            default -> false;
        };
    }

    private static boolean opensACard(Map<String, String> values) {
        return values.containsKey("dpname") || values.containsKey("amcname");
    }

    /** The next row, with the rest of its wrapped values if they come apart from it in the middle of a card. */
    private List<Line> nextLines() {
        Row row = rows.next();
        List<Line> lines = new ArrayList<>(row.lines());
        Row rest = rows.ahead(0);
        Row after = rows.ahead(1);
        if (rest != null
                && after != null
                && !Landmark.is(rest)
                && Card.valuesIn(rest.lines()).isEmpty()) {
            Map<String, String> following = Card.valuesIn(after.lines());
            if (!following.isEmpty() && !opensACard(following)) {
                lines.addAll(rows.next().lines());
            }
        }
        return lines;
    }

    private void keep(@Nullable Card card) {
        if (card == null) {
            return;
        }
        card.checkLabels(cardPage, audit);
        first = first == null ? card : first;
        AccountId id = card.accountId();
        if (id != null) {
            byAccount.put(id, card);
        }
        FolioCard folio = card.toFolioCard(card.get("amcname"));
        if (folio != null || card.get("amcname") != null) {
            folios.expectACardForEveryFolio();
        }
        if (folio != null) {
            folios.add(folio);
        }
    }
}
