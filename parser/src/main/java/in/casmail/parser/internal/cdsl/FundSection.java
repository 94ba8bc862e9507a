package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.depository.FolioCard;
import in.casmail.parser.internal.depository.Portfolio;
import in.casmail.parser.internal.depository.SchemeRow;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.ledger.FundLedger;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Valued;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Layout HOLDINGS =
            Layout.of("Mutual fund units", ISIN, NAME, FOLIO, UNITS, VALUE).andPerhaps(NAV, COST, ADVISOR, PROFIT);

    private static final Pattern CODE_AND_NAME = Pattern.compile("(\\S+|[A-Z0-9 ]{1,12}) - (.*)");

    private final Rows rows;
    private final Portfolio portfolio;
    private final Audit audit;
    private final List<SchemeRow> schemes = new ArrayList<>();
    private @Nullable String amc;
    private @Nullable String lastLine;
    private boolean pastSchemeName;
    private @Nullable Card block;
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
        for (Line line : row.lines()) {
            if (!pastSchemeName && CODE_AND_NAME.matcher(line.text()).matches()) {
                pastSchemeName = true;
                amc = lastLine == null ? amc : lastLine;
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
        pastSchemeName = false;
    }

    /** A ledger ends with its closing balance. The row for STT after it, and its labels, are passed over. */
    private boolean readLedger() {
        Table table = Table.open(FundLedger.LAYOUT, rows, Landmark::is, audit);
        if (table != null && block != null) {
            var heading = new FundLedger.Heading(blockPage, block.isin(), block.folio(), amc);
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
        String isin = row.isin(ISIN);
        boolean brokenIsin = isin == null && Text.join("", row.lines(ISIN)).startsWith("IN");
        if (folio == null || brokenIsin || !row.has(UNITS)) {
            row.reportUnread();
            return;
        }
        String title = Objects.requireNonNullElse(row.text(NAME), "");
        Matcher coded = CODE_AND_NAME.matcher(title);
        String code = coded.matches() ? coded.group(1) : null;
        String name = Text.orNull(code == null ? title : coded.group(2));
        var scheme = new SchemeRow(
                row.page(),
                portfolio.group(),
                folio,
                isin,
                name,
                Numbers.orZero(row.number(UNITS)),
                row.number(NAV),
                row.number(VALUE),
                row.number(COST),
                advisor(row),
                code);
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
        List<BigDecimal> figures = new ArrayList<>();
        row.lines().forEach(line -> figures.addAll(line.figures()));
        BigDecimal value = figures.isEmpty() ? null : figures.get(Math.min(figures.size() - 1, 1));
        audit.equal(row.page(), "Folios: Grand Total of the valuation", value, Valued.sum(schemes));
        if (figures.size() > 1) {
            BigDecimal cost = schemes.stream()
                    .map(scheme -> Numbers.orZero(scheme.cost()))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            audit.equal(row.page(), "Folios: Grand Total of the amount invested", figures.get(0), cost);
        }
        schemes.clear();
    }
}
