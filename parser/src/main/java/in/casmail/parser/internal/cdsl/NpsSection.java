package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.depository.NpsBook;
import in.casmail.parser.internal.depository.Portfolio;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.NpsAccount;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** One NPS account: its agency and PRAN, contributions that the model has no place for, its funds and their total. */
final class NpsSection implements Section {
    private static final Column NAME = Column.text("Scheme Name");
    private static final Column MANAGER = Column.text("Fund Manager", "Manager");
    private static final Column UNITS = Column.figures("Units");
    private static final Column NAV = Column.figures("NAV");
    private static final Layout FUNDS =
            Layout.of("NPS holdings", NAME, UNITS, NAV).andUsually(MANAGER);

    private static final Pattern AGENCY = Pattern.compile("(?i)NPS[\\s-]*SP\\s*:(.*?)(?:PRAN|$)");

    private final Rows rows;
    private final NpsBook account;
    private final Audit audit;

    /** Reads the account's opening line, which may be two. */
    NpsSection(Rows rows, Portfolio portfolio, Audit audit) {
        this.rows = rows;
        this.audit = audit;
        int page = rows.peek().page();
        String opening = rows.next().text();
        if (rows.hasNext() && Landmark.of(rows.peek()) == Landmark.NPS_ACCOUNT) {
            opening += " " + rows.next().text();
        }
        String pran = NpsBook.pranIn(opening);
        audit.require(pran != null, page, "NPS", "a PRAN beside its agency");
        this.account = portfolio.openNps(
                pran, Text.find(AGENCY, opening), portfolio.group().holders());
    }

    @Override
    public boolean read(Landmark landmark) {
        switch (landmark) {
            case TRANSACTIONS -> Landmark.skipToNext(rows);
            case PORTFOLIO_VALUE -> checkTotal(rows.next());
            case NONE -> {
                return readFunds();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean readFunds() {
        Table table = Table.open(FUNDS, rows, Landmark::is, audit);
        if (table != null) {
            table.forEachRow(this::readFund);
        }
        return table != null;
    }

    /** No fund has a printed value. */
    private void readFund(Cells row) {
        String name = row.text(NAME);
        BigDecimal units = row.number(UNITS);
        BigDecimal nav = row.number(NAV);
        if (name == null || units == null || nav == null) {
            row.reportUnread();
            return;
        }
        BigDecimal value = units.multiply(nav).setScale(2, RoundingMode.HALF_UP);
        account.addValuedHere(
                new NpsAccount.Fund(name, units, nav, value, null, NpsBook.tierIn(name), row.text(MANAGER)));
    }

    private void checkTotal(Row row) {
        Printed total = Printed.in(row, "NPS: Portfolio Value");
        account.setPrintedValue(total.amount());
        audit.total(total, account.sumOfFunds());
    }
}
