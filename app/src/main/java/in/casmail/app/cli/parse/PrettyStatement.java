package in.casmail.app.cli.parse;

import in.casmail.parser.model.LifePolicy;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.StatementPeriod;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints a statement's accounts, holdings and reconciliation as a table, 80 columns wide, with Indian digit grouping. */
public final class PrettyStatement {
    private PrettyStatement() {}

    public static void print(Statement statement, PrintWriter out) {
        var table = new TextTable();
        table.prose(title(statement));
        table.blank();
        table.row("ISIN", "Name", "Units", "Value (INR)");
        table.rule();
        for (Account account : Account.allIn(statement)) {
            String institution = account.institution() == null ? "" : ", " + account.institution();
            table.heading(
                    account.kind().title() + " " + Objects.toString(account.number(), "") + institution,
                    figure(account.value()));
            for (Account.Asset asset : account.assets()) {
                table.row(
                        Objects.toString(asset.isin(), ""),
                        Objects.toString(asset.name(), ""),
                        figure(asset.units()),
                        figure(asset.value()));
            }
            table.blank();
        }
        table.heading("Total", figure(statement.totalValue()));
        table.rule();
        for (LifePolicy policy : statement.lifePolicies()) {
            String name = Objects.toString(policy.policyNumber(), "") + ", " + Objects.toString(policy.provider(), "");
            table.prose("Life policy " + name + ": cover of " + figure(policy.sumAssured()) + ", not in the total.");
        }
        reconciliation(statement.reconciliation(), table);
        table.print(out);
    }

    static String describe(Reconciliation.Problem problem) {
        return "Page " + problem.page() + ", " + problem.where() + ": expected " + problem.expected() + ", found "
                + problem.found() + ".";
    }

    /** 12,34,567.89, with the decimals as printed. The JDK's formats have only one size of group. */
    public static String figure(@Nullable BigDecimal number) {
        if (number == null) {
            return "-";
        }
        var digits = new StringBuilder(number.abs().toPlainString());
        int wholeDigits = digits.length() - (number.scale() > 0 ? number.scale() + 1 : 0);
        for (int comma = wholeDigits - 3; comma > 0; comma -= 2) {
            digits.insert(comma, ',');
        }
        return (number.signum() < 0 ? "-" : "") + digits;
    }

    private static String title(Statement statement) {
        String name = statement.investor().name();
        return statement.issuer() + " statement" + (name == null ? "" : " of " + name) + period(statement.period());
    }

    private static String period(StatementPeriod period) {
        LocalDate to = period.to();
        if (to == null) {
            return "";
        }
        return period.from() == null || to.equals(period.from()) ? ", as on " + to : ", " + period.from() + " to " + to;
    }

    private static void reconciliation(Reconciliation reconciliation, TextTable table) {
        if (reconciliation.isOk()) {
            table.prose("Reconciliation: ok. All " + reconciliation.checks()
                    + " checks against the statement's own figures hold.");
            return;
        }
        table.prose(
                reconciliation.holdingsOk()
                        ? "Reconciliation: MISMATCH. Holdings: ok, as the statement's totals confirm them. Check these"
                                + " against the PDF before using anything else:"
                        : "Reconciliation: MISMATCH. Holdings: MISMATCH. Check these against the PDF before using any"
                                + " figure:");
        reconciliation.problems().forEach(problem -> table.prose("- " + describe(problem)));
    }
}
