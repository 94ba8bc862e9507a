package in.casmail.parser.internal.redact;

import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.Transaction;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Goes through all of a statement that a copy must preserve: figures, dates, kinds, and ISINs as its only strings. */
final class Facts {
    private final Consumer<@Nullable Object> listener;

    private Facts(Consumer<@Nullable Object> listener) {
        this.listener = listener;
    }

    static void of(Statement statement, Consumer<@Nullable Object> listener) {
        var facts = new Facts(listener);
        facts.tell(statement.period().from(), statement.period().to());
        facts.tell(statement.totalValue(), statement.dematValue(), statement.folioValue(), statement.npsValue());
        statement.dematAccounts().forEach(facts::account);
        statement.folios().forEach(facts::folio);
        statement.npsAccounts().forEach(facts::pension);
        BigDecimal cover = BigDecimal.ZERO;
        for (var policy : statement.lifePolicies()) {
            facts.tell(policy.sumAssured(), policy.premiumAmount());
            cover = policy.sumAssured() == null ? cover : cover.add(policy.sumAssured());
        }
        facts.tell(cover);
    }

    private void account(DematAccount account) {
        tell(account.depository(), account.value());
        for (Holding held : account.holdings()) {
            tell(held.assetClass(), held.isin(), held.units(), held.value(), held.openUnits(), held.closeUnits());
            tell(
                    held.bond().maturityDate(),
                    held.bond().faceValue(),
                    held.bond().marketValue());
            transactions(held.transactions());
        }
    }

    private void folio(Folio folio) {
        tell(folio.value());
        for (Scheme held : folio.schemes()) {
            tell(held.isin(), held.units(), held.nav(), held.value(), held.cost(), held.gain());
            tell(
                    held.details().openUnits(),
                    held.details().closeUnits(),
                    held.details().valuationDate());
            transactions(held.transactions());
        }
    }

    private void pension(NpsAccount account) {
        tell(account.value());
        account.funds().forEach(fund -> tell(fund.tier(), fund.units(), fund.nav(), fund.value(), fund.cost()));
    }

    private void transactions(List<Transaction> rows) {
        for (Transaction row : rows) {
            tell(row.date(), row.type(), row.amount(), row.units(), row.nav(), row.balance(), row.dividendRate());
            if (row.balance() != null && row.units() != null) {
                // A depository prints the balance before the row too.
                tell(row.balance().subtract(row.units()));
            }
            Transaction.Details more = row.details();
            tell(more.credit(), more.debit(), more.price(), more.stampDuty());
            tell(more.incomeDistribution(), more.capitalWithdrawal());
        }
    }

    private void tell(@Nullable Object... facts) {
        for (Object fact : facts) {
            listener.accept(fact);
        }
    }
}
