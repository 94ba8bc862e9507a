package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.reconcile.Valuation;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.Valued;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a demat account's holdings.
 *
 * @param isin null when its cell holds something else
 * @param setAside how many of the units are noted as pledged or locked in
 */
public record Position(
        AssetClass assetClass,
        @Nullable String isin,
        @Nullable String name,
        Valuation valuation,
        BigDecimal setAside,
        Holding.BondTerms bond)
        implements Valued {

    @Override
    public @Nullable BigDecimal value() {
        return valuation.value();
    }

    BigDecimal units() {
        return valuation.units();
    }

    /** The list for a row that only its ISIN could class. Without one it goes among the shares, and is reported. */
    public static AssetClass classBy(@Nullable String isin, Cells row, Column isinColumn) {
        if (isin == null) {
            row.report(isinColumn, "an ISIN that tells the kind of security");
            return AssetClass.EQUITIES;
        }
        return Isins.assetClass(isin);
    }

    /** The printed coupon with a per cent sign; null when the cell begins with words instead. */
    public static @Nullable String couponRate(List<String> cell) {
        String rate = cell.isEmpty() ? "" : cell.get(0).split("[ %/]", 2)[0];
        return Numbers.isFigure(rate) ? rate + "%" : null;
    }
}
