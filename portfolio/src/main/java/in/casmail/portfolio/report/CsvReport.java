package in.casmail.portfolio.report;

import in.casmail.parser.LinkedRow;
import in.casmail.parser.model.Transaction;
import in.casmail.portfolio.model.Gains;
import in.casmail.portfolio.model.Lot;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Slice;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a portfolio or its gains as one table. What is withheld has a row too, so that no sum looks whole that is not. */
public final class CsvReport {
    private static final int DP_ID_LENGTH = 8;

    private static final Columns<Position> OWNER = new Columns<Position>()
            .add("kind", Position::kind)
            .add("account", CsvReport::account)
            .add("isin", Position::isin)
            .add("name", Position::name);

    private static final Columns<Position> POSITION = new Columns<Position>()
            .addAll("", OWNER, position -> position)
            .addAll("", Tables.STANDING, position -> position)
            .addAll("previous_", Tables.VALUATION, Position::previous)
            .addAll("", Tables.RETURNS, position -> position);

    private static final Columns<Transaction> TRANSACTION = new Columns<Transaction>()
            .add("date", Transaction::date)
            .add("type", row -> row.type().name())
            .add("description", Transaction::description)
            .add("units", Transaction::units)
            .add("nav", Transaction::nav)
            .add("amount", Transaction::amount)
            .add("stamp_duty", row -> row.details().stampDuty())
            .add("balance", Transaction::balance);

    private static final Columns<Line<LinkedRow>> ROW = new Columns<Line<LinkedRow>>()
            .addAll("", OWNER, Line::position)
            .addAll(
                    "",
                    new Columns<LinkedRow>()
                            .add("id", LinkedRow::id)
                            .addAll("", TRANSACTION, LinkedRow::transaction)
                            .add("applies_to", LinkedRow::appliesTo)
                            .add("reverses", LinkedRow::reverses),
                    Line::item);

    private static final Columns<Line<Lot>> LOT = new Columns<Line<Lot>>()
            .addAll("", OWNER, Line::position)
            .addAll("", Tables.LOT, Line::item)
            .add("withheld", line -> line.position().noLots());

    private static final Columns<Line<Slice>> SLICE = new Columns<Line<Slice>>()
            .addAll("", new Columns<Slice>().add("year", Slice::year), Line::item)
            .add("pan", line -> line.position().pan())
            .addAll("", Tables.SCHEME, Line::position)
            .addAll("", Tables.DISPOSAL, Line::item)
            .add("withheld", line -> line.position().noLots());

    /** What a row of the portfolio's table is. */
    public enum Rows {
        POSITIONS,
        TRANSACTIONS,
        LOTS
    }

    /** The item is null in the row of a withheld position. */
    private record Line<T>(Position position, @Nullable T item) {}

    private CsvReport() {}

    public static void write(Portfolio portfolio, Rows rows, Writer out) throws IOException {
        switch (rows) {
            case POSITIONS -> write(POSITION, portfolio.positions(), out);
            case TRANSACTIONS -> write(ROW, portfolio, CsvReport::transactionsOf, out);
            case LOTS -> write(LOT, portfolio, CsvReport::lotsOf, out);
        }
    }

    public static void write(Gains gains, Writer out) throws IOException {
        List<Line<Slice>> lines = new ArrayList<>();
        gains.slices().forEach(slice -> lines.add(new Line<>(slice.position(), slice)));
        gains.withheld().forEach(position -> lines.add(new Line<>(position, null)));
        write(SLICE, lines, out);
    }

    private static List<Line<LinkedRow>> transactionsOf(Position position) {
        return position.linkedRows().stream()
                .map(row -> new Line<>(position, row))
                .toList();
    }

    private static List<Line<Lot>> lotsOf(Position position) {
        List<Lot> lots = position.lots();
        return lots == null
                ? List.of(new Line<Lot>(position, null))
                : lots.stream().map(lot -> new Line<>(position, lot)).toList();
    }

    private static <T> void write(
            Columns<T> columns, Portfolio portfolio, Function<Position, List<T>> linesOf, Writer out)
            throws IOException {
        out.write(columns.csvHeader() + Csv.LINE_END);
        for (Position position : portfolio.positions()) {
            writeLines(columns, linesOf.apply(position), out);
        }
    }

    private static <T> void write(Columns<T> columns, List<T> lines, Writer out) throws IOException {
        out.write(columns.csvHeader() + Csv.LINE_END);
        writeLines(columns, lines, out);
    }

    private static <T> void writeLines(Columns<T> columns, List<T> lines, Writer out) throws IOException {
        for (T line : lines) {
            out.write(columns.csvCells(line) + Csv.LINE_END);
        }
    }

    /** With a slash after the DP id, a spreadsheet keeps all 16 digits instead of rounding them as a number. */
    private static @Nullable String account(Position position) {
        String account = position.account();
        return position.kind() == Position.Kind.DEMAT && account != null && account.length() > DP_ID_LENGTH
                ? account.substring(0, DP_ID_LENGTH) + "/" + account.substring(DP_ID_LENGTH)
                : account;
    }
}
