package in.casmail.app.cli.portfolio;

import static in.casmail.app.cli.parse.PrettyStatement.figure;

import in.casmail.app.cli.parse.TextTable;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.StatementFile;
import in.casmail.portfolio.model.Xirr;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A portfolio as a table: each position's value, its change and its return, or why there is none. */
final class PrettyPortfolio {
    private PrettyPortfolio() {}

    static void print(Portfolio portfolio, PrintWriter out) {
        var table = new TextTable();
        long used =
                portfolio.statements().stream().filter(StatementFile::isUsed).count();
        table.prose("Portfolio from " + used + (used == 1 ? " statement" : " statements"));
        Words.filesLeftOut(portfolio).forEach(table::prose);
        table.blank();
        table.row("ISIN", "Name", "Units", "Value (INR)");
        table.rule();
        portfolio.positions().stream()
                .collect(Collectors.groupingBy(Words::account, LinkedHashMap::new, Collectors.toList()))
                .forEach((account, positions) -> account(account, positions, table));
        table.heading("Total", figure(portfolio.totalValue()));
        table.rule();
        BigDecimal percent = portfolio.xirr().percent();
        table.prose(describe(portfolio.xirr())
                + (percent == null
                        ? "."
                        : " a year before tax, on " + figure(portfolio.xirrCovers()) + " of the total."));
        table.print(out);
    }

    private static void account(String title, List<Position> positions, TextTable table) {
        BigDecimal held = positions.stream()
                .filter(position -> position.status() == Position.Status.HELD)
                .map(position -> position.latest().value())
                .filter(Objects::nonNull)
                .reduce(new BigDecimal("0.00"), BigDecimal::add);
        table.heading(title, figure(held));
        for (Position position : positions) {
            table.row(
                    Objects.toString(position.isin(), ""),
                    Objects.toString(position.name(), ""),
                    figure(position.latest().units()),
                    figure(position.latest().value()));
            remarks(position).forEach(remark -> table.row("", remark, "", ""));
        }
        table.blank();
    }

    private static List<String> remarks(Position position) {
        List<String> remarks = new ArrayList<>();
        if (position.status() == Position.Status.UNLISTED) {
            remarks.add("Not counted: later statements omit it");
        } else if (position.status() == Position.Status.IN_DEMAT) {
            remarks.add("Not counted: it is in a demat account");
        }
        BigDecimal value = position.latest().value();
        Position.Valuation previous = position.previous();
        if (value != null && previous != null && previous.value() != null && previous.valuedOn() != null) {
            BigDecimal change = value.subtract(previous.value());
            remarks.add((change.signum() > 0 ? "+" : "") + figure(change) + " since " + previous.valuedOn());
        }
        if (position.kind() == Position.Kind.FOLIO) {
            remarks.add(describe(position.xirr()));
        }
        return remarks;
    }

    private static String describe(Xirr xirr) {
        return xirr.reason() == null ? "XIRR " + figure(xirr.percent()) + " %" : "No XIRR: " + Words.of(xirr.reason());
    }
}
