package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.Valued;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of a demat account's holdings. */
public record Position(
        AssetClass assetClass,
        String isin,
        @Nullable String name,
        BigDecimal units,
        @Nullable BigDecimal value,
        Holding.BondTerms bond)
        implements Valued {

    /** The printed coupon with a per cent sign; null when the cell begins with words instead. */
    public static @Nullable String couponRate(List<String> cell) {
        String rate = cell.isEmpty() ? "" : cell.get(0).split("[ %/]", 2)[0];
        return Numbers.isFigure(rate) ? rate + "%" : null;
    }
}
