package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.Position;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Valuation;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Header;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.Holding;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The securities of one asset class. NSDL accounts have a table for each kind, and CDSL accounts one for all. */
final class SecurityTable {
    private static final Column ISIN = Column.text("ISIN", "ISIN Stock Symbol");
    private static final Column NAME =
            Column.text("Company Name", "ISIN Description", "Issuer Name", "Security", "Description", "Name");
    private static final Column COUNT = Column.figures(
            "No. of Shares", "No. of Units", "No. of Bonds", "Current Bal", "No. of", "Units", "Quantity");
    private static final Column VALUE = Column.figures("Value", "Market Value", "Current Value", "Total Value");
    private static final Column PRICE = Column.figures("Market Price", "NAV", "Price");
    private static final Column FACE_VALUE = Column.figures("Face Value");
    private static final Column COUPON = Column.text("Coupon Rate", "Coupon");
    private static final Column MATURITY = Column.text("Maturity Date", "Maturity");

    static final Layout LAYOUT = Layout.of("Holdings", ISIN, NAME, COUNT, VALUE)
            .andPerhaps(PRICE, FACE_VALUE, COUPON, MATURITY)
            .expecting(COUPON, MATURITY, FACE_VALUE)
            .expecting(MATURITY, COUPON);

    /** A CDSL account's current balance stands over its free and lent balances. */
    private static final int STACKED_BALANCES = 3;

    private SecurityTable() {}

    /** Null for a row without a count. */
    static @Nullable Position read(Cells row, Header header, String classCode, Audit audit) {
        // Pledged and locked units are noted under the name, with their number under the count.
        List<String> nameLines = new ArrayList<>();
        int notes = 0;
        for (String line : row.lines(NAME)) {
            notes += line.regionMatches(true, 0, "of which", 0, "of which".length()) ? 1 : 0;
            if (notes == 0) {
                nameLines.add(line);
            }
        }
        boolean stacked = Text.containsAny(header.labelOf(COUNT), "currentbal", "freebal", "lentbal");
        BigDecimal units = row.topNumber(COUNT, stacked ? STACKED_BALANCES : 1 + notes);
        if (units == null) {
            return null;
        }
        String isin = row.isinIfAny(ISIN);
        String name = Text.orNull(Text.unwrap(nameLines));
        String what = String.valueOf(isin == null ? name : isin);
        BigDecimal value = row.number(VALUE);
        BigDecimal price = row.numberOrNote(PRICE);
        BigDecimal faceValue = row.numberOrNote(FACE_VALUE);
        boolean atFace = price == null || (price.signum() == 0 && !Numbers.isZero(value));
        boolean unpriced = price == null && row.has(PRICE) && (faceValue == null || Numbers.isZero(value));
        var valuation = new Valuation(units, unpriced ? null : atFace ? faceValue : price, value);
        if (!unpriced) {
            audit.valuedAtRoundedPrice(row.page(), what, valuation);
        }
        if (header.labelOf(COUNT).contains("shares") && isWhole(Numbers.orZero(valuation.price()))) {
            // Units times price is the same when the two have changed places, but shares are seldom held in fractions.
            audit.require(isWhole(units), row.page(), what, "a whole number of shares");
        }
        Holding.BondTerms bond = header.has(COUPON) || header.has(MATURITY)
                ? new Holding.BondTerms(Position.couponRate(row.lines(COUPON)), row.date(MATURITY), faceValue, price)
                : Holding.BondTerms.NONE;
        return new Position(
                assetClass(classCode, isin, row),
                isin,
                name,
                valuation,
                stacked ? BigDecimal.ZERO : setAside(row, notes),
                bond);
    }

    private static boolean isWhole(BigDecimal figure) {
        return figure.scale() <= 0 || figure.stripTrailingZeros().scale() <= 0;
    }

    private static BigDecimal setAside(Cells row, int notes) {
        List<String> counts = row.lines(COUNT);
        BigDecimal sum = BigDecimal.ZERO;
        for (int index = Math.max(1, counts.size() - notes); index < counts.size(); index++) {
            sum = sum.add(Numbers.orZero(Numbers.parse(counts.get(index))));
        }
        return sum;
    }

    private static AssetClass assetClass(String code, @Nullable String isin, Cells row) {
        return switch (code) {
            case "E", "P" -> AssetClass.EQUITIES;
            case "M" -> AssetClass.DEMAT_MUTUAL_FUNDS;
            case "A" -> AssetClass.AIFS;
            case "C", "I", "S", "Z" ->
                isin != null && Isins.isGovernment(isin)
                        ? AssetClass.GOVERNMENT_SECURITIES
                        : AssetClass.CORPORATE_BONDS;
            case "G", "SGB", "O" -> AssetClass.GOVERNMENT_SECURITIES;
            default -> Position.classBy(isin, row, ISIN);
        };
    }
}
