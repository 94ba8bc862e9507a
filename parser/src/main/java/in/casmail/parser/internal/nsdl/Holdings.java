package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.AccountBook;
import in.casmail.parser.internal.depository.Portfolio;
import in.casmail.parser.internal.depository.Position;
import in.casmail.parser.internal.depository.SchemeRow;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Header;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Holder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A group's holdings: its composition, then each account with a table and a sub-total for each asset
 * class and a total, then the folios and NPS.
 */
final class Holdings {
    private static final String FOLIOS = "F";
    private static final String NPS = "N";

    /** What a row that says only "Total" would close. */
    private enum Open {
        COMPOSITION,
        ACCOUNT,
        FOLIOS,
        NOTHING
    }

    private final Rows rows;
    private final Portfolio portfolio;
    private final Audit audit;
    private Composition composition = new Composition();
    private Open open = Open.NOTHING;
    private @Nullable AccountBook account;
    private @Nullable Table securities;
    private String classCode = "";
    private Sum sinceSubTotal = Sum.ZERO;
    private Sum sinceHeading = Sum.ZERO;

    Holdings(Rows rows, Portfolio portfolio, Audit audit) {
        this.rows = rows;
        this.portfolio = portfolio;
        this.audit = audit;
    }

    void openGroup(Row title) {
        closeGroup();
        portfolio.enterGroup(new Printed(title.page(), "Holdings", title.lastFigure()));
        open = Open.COMPOSITION;
    }

    void closeGroup() {
        closeAccount();
        if (composition.isPrinted()) {
            composition.addUnlessRead(NPS, portfolio.group().listedNpsValue());
            composition.check(audit);
        }
        composition = new Composition();
    }

    boolean isInComposition() {
        return open == Open.COMPOSITION;
    }

    void noteComposition(Row row) {
        if (isInComposition()) {
            composition.note(row);
        }
    }

    void openAccount(AccountBook opened, List<Holder> holders) {
        account = opened;
        open = Open.ACCOUNT;
        startClass("");
        if (!holders.isEmpty()) {
            opened.setHolders(holders);
        }
    }

    void closeAccount() {
        account = null;
        open = Open.NOTHING;
    }

    void openClass(Row heading) {
        startClass(Objects.requireNonNullElse(Text.find(Landmark.CLASS_NAME, heading.text()), ""));
    }

    /** Reads a table of folios or securities if the next row is its header. */
    boolean readTable() {
        Table folios = Table.open(FolioTable.LAYOUT, rows, Landmark::is, audit);
        if (folios != null) {
            account = null;
            open = Open.FOLIOS;
            folios.forEachRow(this::readScheme);
            return true;
        }
        // Outside an account it is some other table, and the totals tell whether it held anything.
        Table table = Table.open(SecurityTable.LAYOUT, rows, Landmark::is, account == null ? audit.aside() : audit);
        if (table != null) {
            readSecurities(table);
        }
        return table != null;
    }

    /** Whether each kind of bond has labels of its own has not been seen. Without them the last ones hold. */
    void passSubHeading() {
        rows.next();
        if (securities != null && rows.hasNext() && rows.peek().isTableBody()) {
            readSecurities(securities);
        }
    }

    void readNps() {
        closeAccount();
        composition.add(NPS, new NpsSection(rows, portfolio, audit).read());
    }

    /** A class with sub-headings has a sub-total for each, and perhaps one for all. One without an amount checks nothing. */
    void checkSubTotal(Row row) {
        Printed total = Printed.in(row, (account == null ? "Folios" : account.label()) + ": Sub Total");
        if (total.amount() == null) {
            return;
        }
        if (open != Open.NOTHING) {
            audit.total(total, sinceSubTotal, sinceHeading);
        }
        sinceSubTotal = Sum.ZERO;
    }

    void checkTotal(Row row) {
        if (open == Open.COMPOSITION && composition.isPrinted()) {
            portfolio.group().addTotal(Printed.in(row, "Portfolio composition: TOTAL"));
        } else if (open == Open.FOLIOS) {
            audit.total(Printed.in(row, "Folios: Total"), sinceHeading);
        } else if (account != null) {
            audit.total(Printed.in(row, account.label() + ": Total"), account.sum());
        }
        closeAccount();
    }

    private void startClass(String code) {
        securities = null;
        classCode = code;
        sinceSubTotal = Sum.ZERO;
        sinceHeading = Sum.ZERO;
    }

    private void readScheme(Cells row) {
        SchemeRow scheme = FolioTable.read(row, portfolio.group(), audit);
        if (scheme != null) {
            portfolio.folios().add(scheme);
            count(classCode.isEmpty() ? FOLIOS : classCode, scheme.value());
        }
    }

    private void readSecurities(Table table) {
        securities = table;
        table.forEachRow(row -> readSecurity(row, table.header()));
    }

    private void readSecurity(Cells row, Header header) {
        Position position = account == null ? null : SecurityTable.read(row, header, classCode, audit);
        if (account == null || position == null) {
            row.reportUnread();
            return;
        }
        account.add(position);
        count(classCode, position.value());
    }

    private void count(String code, @Nullable BigDecimal value) {
        composition.add(code, Sum.ZERO.plus(value));
        sinceSubTotal = sinceSubTotal.plus(value);
        sinceHeading = sinceHeading.plus(value);
    }
}
