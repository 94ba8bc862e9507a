package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.depository.FolioCard;
import in.casmail.parser.internal.depository.Portfolio;
import in.casmail.parser.internal.depository.SchemeName;
import in.casmail.parser.internal.depository.SchemeRow;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.ledger.FundLedger;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Hyphens;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A group's folios. First, under each fund house's name, a block for each scheme that moved: its name,
 * labelled details and a ledger. Then one table with every scheme, and its grand total.
 */
final class FundSection implements Section {
    private static final Column NAME = Column.text("Scheme Name");
    private static final Column ISIN = Column.text("ISIN");
    private static final Column FOLIO = Column.figures("Folio No");
    private static final Column ADVISOR = Column.text("ARN Code", "ARN");
    private static final Column UNITS = Column.figures("Closing Bal", "Units");
    private static final Column NAV = Column.figures("NAV");
    private static final Column COST = Column.figures("Cumulative Amount Invested", "Amount Invested", "Cumulative");
    private static final Column VALUE = Column.figures("Valuation", "Value");
    private static final Column PROFIT = Column.figures("Unrealised Profit/Loss", "Unrealized Profit/Loss");
    private static final Column RETURN =
            Column.figures("Unrealised Profit/Loss (%)", "Unrealized Profit/Loss (%)", "Annualised Return");
    private static final Column COMMISSION = Column.figures("Gross Commission", "Commission");
    private static final Layout HOLDINGS = Layout.of("Mutual fund units", ISIN, NAME, FOLIO, UNITS, VALUE)
            .andUsually(NAV, COST)
            .andPerhaps(ADVISOR, PROFIT, RETURN, COMMISSION)
            .expecting(COMMISSION, ADVISOR);

    private final Rows rows;
    private final Portfolio portfolio;
    private final Audit audit;
    private final List<SchemeRow> schemes = new ArrayList<>();
    private @Nullable String amc;
    private @Nullable String lastLine;
    private @Nullable String title;
    private @Nullable Card block;
    private @Nullable String blockTitle;
    private int blockPage;

    FundSection(Rows rows, Portfolio portfolio, Audit audit) {
        this.rows = rows;
        this.portfolio = portfolio;
        this.audit = audit;
    }

    @Override
    public boolean read(Landmark landmark) {
        switch (landmark) {
            case SCHEME_DETAILS -> readDetails();
            case GRAND_TOTAL -> checkGrandTotal(rows.next());
            case NONE -> {
                return readLedger() || readHoldings() || noteNames(rows.peek());
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A fund house's name is the line just above a scheme's, which has a dash after its code. Takes no row. */
    private boolean noteNames(Row row) {
        if (row.key().contains("modeofholding")) {
            // Where blocks stand in for cards, every scheme has one.
            portfolio.folios().expectACardForEveryFolio();
        }
        for (Line line : row.lines()) {
            if (title == null && SchemeName.of(line.text()).code() != null) {
                title = line.text();
                amc = lastLine == null ? amc : lastLine;
            } else if (title != null && line.text().indexOf(':') < 0) {
                title = Text.unwrap(List.of(title, line.text()), Hyphens.AFTER_LETTERS);
            }
            lastLine = row.figureCount() == 0 ? line.text() : null;
        }
        return false;
    }

    /** Older statements give every scheme a block, with its folio, in place of a card. */
    private void readDetails() {
        var details = new Card();
        blockPage = rows.peek().page();
        do {
            Row row = rows.next();
            noteNames(row);
            row.lines().forEach(line -> details.add(Card.valuesIn(List.of(line))));
        } while (details.get("isin") == null && rows.hasNext() && Landmark.of(rows.peek()) == Landmark.SCHEME_DETAILS);
        FolioCard card = details.toFolioCard(amc);
        if (card != null) {
            portfolio.folios().add(card);
        }
        block = details;
        lastLine = null;
        blockTitle = title;
        title = null;
    }

    /** A ledger ends with its closing balance. The row for STT after it, and its labels, are passed over. */
    private boolean readLedger() {
        Table table = Table.open(FundLedger.LAYOUT, rows, Landmark::is, audit.aside());
        if (table != null && block != null) {
            var heading = new FundLedger.Heading(blockPage, block.isin(), blockTitle, block.folio(), amc);
            FundLedger ledger = portfolio.folios().openLedger(heading, portfolio.group());
            for (Cells row = table.next(); row != null; row = ledger.closing() == null ? table.next() : null) {
                ledger.read(row);
            }
            block = null;
        }
        return table != null;
    }

    private boolean readHoldings() {
        Table table = Table.open(HOLDINGS, rows, Landmark::is, audit);
        if (table != null) {
            table.forEachRow(this::readScheme);
        }
        return table != null;
    }

    private void readScheme(Cells row) {
        String folio = row.code(FOLIO);
        if (folio == null || !row.has(UNITS)) {
            row.reportUnread();
            return;
        }
        SchemeName named = SchemeName.of(row.text(NAME));
        var scheme = new SchemeRow(
                row.page(),
                portfolio.group(),
                folio,
                row.isinIfAny(ISIN),
                named.name(),
                Numbers.orZero(row.number(UNITS)),
                row.number(NAV),
                row.number(VALUE),
                row.number(COST),
                advisor(row),
                named.code());
        scheme.check(row.number(PROFIT), audit);
        portfolio.folios().add(scheme);
        schemes.add(scheme);
    }

    private static @Nullable String advisor(Cells row) {
        String code = row.code(ADVISOR);
        return code == null || Numbers.isPlaceholder(code) ? null : code;
    }

    /** The amount invested, then the valuation. */
    private void checkGrandTotal(Row row) {
        List<BigDecimal> figures = Numbers.allIn(row.text());
        BigDecimal value = figures.isEmpty() ? null : figures.get(Math.min(figures.size() - 1, 1));
        audit.total(new Printed(row.page(), "Folios: Grand Total of the valuation", value), Sum.of(schemes));
        if (figures.size() > 1) {
            Sum cost = Sum.ZERO;
            for (SchemeRow scheme : schemes) {
                cost = cost.plus(scheme.cost());
            }
            audit.total(new Printed(row.page(), "Folios: Grand Total of the amount invested", figures.get(0)), cost);
        }
        schemes.clear();
    }
}
