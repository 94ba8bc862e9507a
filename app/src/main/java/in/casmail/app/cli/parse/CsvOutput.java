package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.Transaction;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One RFC 4180 table for all files, in which no text can act as a spreadsheet formula. */
final class CsvOutput implements Output {
    private static final String SHARED_COLUMNS =
            "file,reconciliation,account_type,account,institution,asset_class,isin,name,";
    private static final String LINE_END = "\r\n";
    private static final String FORMULA_STARTS = "=+-@";

    enum Rows {
        HOLDINGS("as_of,units,nav,value,cost"),
        TRANSACTIONS("date,type,description,units,nav,amount,balance");

        private final String columns;

        Rows(String columns) {
            this.columns = columns;
        }
    }

    private final Rows rows;
    private boolean hasHeader;

    CsvOutput(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void print(Path file, Statement statement, PrintWriter out) {
        if (!hasHeader) {
            out.print(SHARED_COLUMNS + rows.columns + LINE_END);
            hasHeader = true;
        }
        String source = cells(file.toString(), statement.reconciliation().isOk() ? "ok" : "mismatch");
        for (Account account : Account.allIn(statement)) {
            String holder =
                    cells(account.kind().name().toLowerCase(Locale.ROOT), account.number(), account.institution());
            for (Account.Asset asset : account.assets()) {
                String shared = String.join(",", source, holder, cells(asset.assetClass(), asset.isin(), asset.name()));
                ownCells(statement, asset).forEach(own -> out.print(shared + "," + own + LINE_END));
            }
        }
    }

    private List<String> ownCells(Statement statement, Account.Asset asset) {
        if (rows == Rows.HOLDINGS) {
            return List.of(cells(statement.period().to(), asset.units(), asset.nav(), asset.value(), asset.cost()));
        }
        List<String> lines = new ArrayList<>();
        for (Transaction row : asset.transactions()) {
            lines.add(cells(
                    row.date(), row.type(), row.description(), row.units(), row.nav(), row.amount(), row.balance()));
        }
        return lines;
    }

    private static String cells(@Nullable Object... values) {
        var line = new StringJoiner(",");
        for (Object value : values) {
            line.add(value instanceof BigDecimal number ? number.toPlainString() : text(Objects.toString(value, "")));
        }
        return line.toString();
    }

    private static String text(String raw) {
        String text = Printable.line(raw).strip();
        if (!text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0) {
            text = "'" + text;
        }
        // In many locales a spreadsheet splits cells at semicolons.
        boolean needsQuotes = text.contains(",") || text.contains("\"") || text.contains(";");
        return needsQuotes ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
