package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.depository.AccountBook;
import in.casmail.parser.internal.depository.Position;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.ledger.SecurityLedger;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Valuation;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Header;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Spelling;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.Holding;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One demat account: its transactions, its holdings with their total, and its bonds with theirs. */
final class DematSection implements Section {
    private static final Column ISIN = Column.text("ISIN");
    private static final Column NAME = Column.text("Security", "ISIN Name", "Name");
    private static final Column BALANCE = Column.figures("Current Bal", "Current");
    private static final Column PRICE = Column.figures("Market Price", "Price");
    private static final Column VALUE = Column.figures("Value", "Market Value", "Total Value");
    private static final Column COUPON = Column.figures("Coupon");
    private static final Column MATURITY = Column.text("Maturity");
    private static final Column QUANTITY = Column.figures("No. of Bonds", "Quantity", "No. of");
    private static final Column FACE_VALUE = Column.figures("Face Value");

    private static final Layout TRANSACTIONS = Layout.of(
                    "Demat transactions",
                    SecurityLedger.DATE,
                    ISIN,
                    SecurityLedger.PARTICULARS,
                    SecurityLedger.CREDIT,
                    SecurityLedger.DEBIT,
                    SecurityLedger.CLOSING)
            .andUsually(NAME, SecurityLedger.OPENING, SecurityLedger.STAMP_DUTY);
    private static final Layout HOLDINGS =
            Layout.of("Holdings", ISIN, NAME, BALANCE, VALUE).andPerhaps(PRICE);
    private static final Layout BONDS = Layout.of("Bonds", ISIN, NAME, COUPON, QUANTITY, VALUE)
            .andUsually(MATURITY, FACE_VALUE, PRICE)
            .orInOrder(ISIN, NAME, COUPON, MATURITY, QUANTITY, FACE_VALUE, PRICE, VALUE);

    private static final Pattern ORDER_NUMBER = Pattern.compile("Txn:\\s*(\\d+)");

    private final Rows rows;
    private final AccountBook account;
    private final Audit audit;
    private @Nullable SecurityLedger ledger;

    DematSection(Rows rows, AccountBook account, Audit audit) {
        this.rows = rows;
        this.account = account;
        this.audit = audit;
    }

    /** One table mixes all kinds, so the ISIN tells the class. Alternative funds have their own type in it. */
    static AssetClass assetClass(String isin, String name) {
        boolean alternative = Isins.isFund(isin)
                && (Isins.securityType(isin).equals("22") || Text.words(name).contains("aif"));
        return alternative ? AssetClass.AIFS : Isins.assetClass(isin);
    }

    @Override
    public boolean read(Landmark landmark) {
        if (landmark == Landmark.PORTFOLIO_VALUE) {
            checkTotal(rows.next());
            return true;
        }
        return landmark == Landmark.NONE
                && (readMovements()
                        || readTable(HOLDINGS, audit, this::readHolding)
                        || readTable(BONDS, audit, (row, header) -> readBond(row)));
    }

    private void checkTotal(Row row) {
        if (row.key().contains("bond")) {
            audit.total(Printed.in(row, account.label() + ": Portfolio Value for Bond"), account.sumOfBondTable());
        } else {
            audit.total(
                    Printed.in(row, account.label() + ": Portfolio Value"),
                    account.sumWithoutBondTable(),
                    account.sum());
        }
    }

    /** An account that did not move has a notice in place of rows. */
    private boolean readMovements() {
        int page = rows.peek().page();
        if (!readTable(TRANSACTIONS, audit.aside(), (row, header) -> readMovement(row))) {
            return false;
        }
        boolean saysIdle = rows.hasNext() && rows.peek().key().startsWith("notransaction");
        audit.aside()
                .require(
                        ledger != null || saysIdle,
                        page,
                        account.label(),
                        "a row under the labels of its transactions");
        return true;
    }

    private boolean readTable(Layout layout, Audit scope, BiConsumer<Cells, Header> reader) {
        Table table = Table.open(layout, rows, Landmark::is, scope);
        if (table != null) {
            table.forEachRow(row -> reader.accept(row, table.header()));
        }
        return table != null;
    }

    /** Only a security's first movement names it. */
    private void readMovement(Cells row) {
        if (row.has(ISIN)) {
            String isin = row.isinIfAny(ISIN);
            ledger = isin == null && !row.has(NAME) ? null : account.ledger(row.page(), isin, row.text(NAME));
        }
        if (ledger == null) {
            row.reportUnread();
            return;
        }
        String particulars = Text.unwrap(row.lines(SecurityLedger.PARTICULARS));
        ledger.read(row, particulars.contains("Txn:") ? Text.find(ORDER_NUMBER, particulars) : null);
    }

    /** In an NSDL account each cell of balances has two, one over the other. A dash is zero. */
    private void readHolding(Cells row, Header header) {
        if (!row.has(BALANCE)) {
            row.reportUnread();
            return;
        }
        String label = header.labelOf(BALANCE);
        boolean stacked = !Spelling.startsNear(label, "currentbal") || label.contains("pledge");
        BigDecimal units = Numbers.orZero(row.topNumber(BALANCE, stacked ? 2 : 1));
        var valuation = new Valuation(units, row.number(PRICE), Numbers.orZero(row.number(VALUE)));
        String isin = row.isin(ISIN);
        AssetClass assetClass = isin == null
                ? Position.classBy(null, row, ISIN)
                : assetClass(isin, Objects.requireNonNullElse(row.text(NAME), ""));
        account.add(checked(row, assetClass, isin, valuation, Holding.BondTerms.NONE));
    }

    private void readBond(Cells row) {
        if (!row.has(QUANTITY)) {
            row.reportUnread();
            return;
        }
        BigDecimal value = Numbers.orZero(row.number(VALUE));
        var terms = new Holding.BondTerms(
                Position.couponRate(row.lines(COUPON)), row.date(MATURITY), row.number(FACE_VALUE), row.number(PRICE));
        boolean atFace = Numbers.isZero(terms.marketValue()) && value.signum() != 0;
        var valuation = new Valuation(
                Numbers.orZero(row.number(QUANTITY)), atFace ? terms.faceValue() : terms.marketValue(), value);
        String isin = row.isinIfAny(ISIN);
        AssetClass assetClass = isin != null && Isins.isGovernment(isin)
                ? AssetClass.GOVERNMENT_SECURITIES
                : AssetClass.CORPORATE_BONDS;
        account.addBond(checked(row, assetClass, isin, valuation, terms));
    }

    private Position checked(
            Cells row, AssetClass assetClass, @Nullable String isin, Valuation valuation, Holding.BondTerms terms) {
        String name = row.text(NAME);
        audit.valuedAtRoundedPrice(row.page(), String.valueOf(isin == null ? name : isin), valuation);
        return new Position(assetClass, isin, name, valuation, BigDecimal.ZERO, terms);
    }
}
