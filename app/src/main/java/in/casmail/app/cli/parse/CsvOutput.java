package in.casmail.app.cli.parse;

import static in.casmail.portfolio.report.Csv.LINE_END;
import static in.casmail.portfolio.report.Csv.cells;

import in.casmail.parser.model.Statement;
import in.casmail.parser.model.Transaction;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One RFC 4180 table for all files, in which no text can act as a spreadsheet formula. */
final class CsvOutput implements Output {
    private static final String SHARED_COLUMNS =
            "file,reconciliation,account_type,account,institution,asset_class,isin,name,";
    private static final String LAST_COLUMNS = ",investor,holdings_status";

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
            out.print(SHARED_COLUMNS + rows.columns + LAST_COLUMNS + LINE_END);
            hasHeader = true;
        }
        String source = cells(file.toString(), status(statement.reconciliation().isOk()));
        String last = cells(
                statement.investor().name(), status(statement.reconciliation().holdingsOk()));
        for (Account account : Account.allIn(statement)) {
            String holder =
                    cells(account.kind().name().toLowerCase(Locale.ROOT), account.number(), account.institution());
            for (Account.Asset asset : account.assets()) {
                String shared = String.join(",", source, holder, cells(asset.assetClass(), asset.isin(), asset.name()));
                ownCells(statement, asset).forEach(own -> out.print(shared + "," + own + "," + last + LINE_END));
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

    private static String status(boolean ok) {
        return ok ? "ok" : "mismatch";
    }
}
