package in.casmail.parser.property;

import in.casmail.parser.model.Statement;
import in.casmail.parser.model.Transaction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The numbers of one holding, or of one ledger row that moves units, apart from names and order.
 *
 * @param day null for a holding
 * @param further the cost of a holding, the premium of a policy, or the balance after a row
 */
record Figure(
        String account,
        String security,
        LocalDate day,
        BigDecimal units,
        BigDecimal price,
        BigDecimal value,
        BigDecimal further) {
    static final String PENSION = "NPS";

    Figure {
        // The price keeps its printed decimals, which say how far it was rounded.
        units = withoutTrailingZeros(units);
        value = withoutTrailingZeros(value);
        further = withoutTrailingZeros(further);
    }

    static List<Figure> allIn(Statement statement) {
        List<Figure> figures = new ArrayList<>();
        statement
                .dematAccounts()
                .forEach(account -> account.holdings().forEach(held -> {
                    var holding = new Figure(
                            account.depository() + " " + account.clientId(),
                            held.isin(),
                            null,
                            held.units(),
                            null,
                            held.value(),
                            null);
                    figures.addAll(holding.withLedger(held.transactions()));
                }));
        statement
                .folios()
                .forEach(folio -> folio.schemes().forEach(held -> {
                    var holding = new Figure(
                            folio.number(), held.isin(), null, held.units(), held.nav(), held.value(), held.cost());
                    figures.addAll(holding.withLedger(held.transactions()));
                }));
        statement
                .npsAccounts()
                .forEach(account -> account.funds()
                        .forEach(fund -> figures.add(new Figure(
                                PENSION, account.pran(), null, fund.units(), fund.nav(), fund.value(), null))));
        statement
                .lifePolicies()
                .forEach(policy -> figures.add(new Figure(
                        "Policy",
                        policy.policyNumber(),
                        null,
                        null,
                        null,
                        policy.sumAssured(),
                        policy.premiumAmount())));
        return figures;
    }

    static List<Figure> holdingsAmong(List<Figure> figures) {
        return figures.stream().filter(Figure::isHolding).toList();
    }

    /** Each of {@code others} takes away one equal figure. */
    static List<Figure> minus(List<Figure> figures, List<Figure> others) {
        List<Figure> left = new ArrayList<>(figures);
        others.forEach(left::remove);
        return left;
    }

    boolean isHolding() {
        return day == null;
    }

    private static BigDecimal withoutTrailingZeros(BigDecimal number) {
        return number == null ? null : number.stripTrailingZeros();
    }

    private List<Figure> withLedger(List<Transaction> rows) {
        return Stream.concat(
                        Stream.of(this),
                        rows.stream()
                                .filter(row -> row.units() != null)
                                .map(row -> new Figure(
                                        account,
                                        security,
                                        row.date(),
                                        row.units(),
                                        row.nav(),
                                        row.amount(),
                                        row.balance())))
                .toList();
    }
}
