package in.casmail.parser.internal.reconcile;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.internal.geometry.Document;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.StatementPeriod;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class LegibilityTest {
    private static final String LOST = "Fle\uFFFDi Cap Fund";

    private final Audit audit = new Audit();

    @Test
    void aLostLetterInANameDoubtsTheHoldingsAndNamesItsPage() {
        Reconciliation result = check(LOST, "Purchase");

        assertThat(result.holdingsOk()).isFalse();
        assertThat(result.problems())
                .singleElement()
                .returns(2, Reconciliation.Problem::page)
                .returns(LOST, Reconciliation.Problem::found);
    }

    @Test
    void aLostLetterInADescriptionLeavesTheHoldingsProved() {
        Reconciliation result = check("Liquid Fund", "Switch In - From " + LOST);

        assertThat(result.isOk()).isFalse();
        assertThat(result.holdingsOk()).isTrue();
    }

    @Test
    void aLostLetterInWhatIsNotReportedDoesNoHarm() {
        assertThat(check("Liquid Fund", "Purchase").isOk()).isTrue();
    }

    private Reconciliation check(String name, String description) {
        var pages = new Legibility(new TwoPages(), audit);
        pages.page(1);
        pages.page(2);
        audit.grandTotal(new Printed(1, "Total", BigDecimal.ZERO), Sum.ZERO);
        var row = new Transaction(
                LocalDate.EPOCH,
                description,
                TransactionType.MISC,
                null,
                null,
                null,
                null,
                null,
                Transaction.Details.NONE);
        var scheme = new Scheme(
                null,
                name,
                SchemeType.OTHER,
                BigDecimal.ZERO,
                null,
                null,
                null,
                List.of(row),
                List.of(),
                new Scheme.Details(null, null, null, null, null, null));
        var folio = new Folio("1", null, null, List.of(), List.of(scheme), null, null, null);
        var investor = new Investor(null, null, null, null, null, null, null);
        return pages.checked(new Statement(
                        Issuer.CAMS,
                        StatementPeriod.UNKNOWN,
                        investor,
                        List.of(),
                        List.of(folio),
                        List.of(),
                        List.of(),
                        audit.result()))
                .reconciliation();
    }

    private static final class TwoPages implements Document {
        @Override
        public int pageCount() {
            return 2;
        }

        @Override
        public Page page(int number) {
            var span = new Span(number == 1 ? "A lo\uFFFDo" : LOST, 0, 50, 700, 8, false);
            return Page.of(number, List.of(span), List.of(), "", Page.Artwork.NONE);
        }
    }
}
