package in.casmail.portfolio.internal.lots;

import in.casmail.portfolio.internal.Amounts;
import in.casmail.portfolio.model.Lot;
import in.casmail.portfolio.model.Sale;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lot, with the mergers that it has been through. */
record Parcel(Lot lot, List<Sale.Merger> mergers) {
    private static final int UNIT_DECIMALS = 3;

    BigDecimal units() {
        return lot.units();
    }

    /** Some of its units, with their share of its cost. */
    Parcel part(BigDecimal units) {
        BigDecimal cost = lot.cost() == null ? null : Amounts.share(lot.cost(), units, units(), Amounts.PAISE);
        return new Parcel(new Lot(lot.date(), units, cost), mergers);
    }

    Parcel without(Parcel part) {
        BigDecimal cost = lot.cost() == null ? null : lot.cost().subtract(Amounts.orZero(part.lot.cost()));
        return new Parcel(new Lot(lot.date(), units().subtract(part.units()), cost), mergers);
    }

    /** The lots in the new scheme: their dates and costs stay, and they share its units. */
    static List<Parcel> merged(List<Parcel> old, @Nullable String oldIsin, LocalDate date, BigDecimal newUnits) {
        List<BigDecimal> shares = shareOut(newUnits, old, UNIT_DECIMALS);
        List<Parcel> merged = new ArrayList<>();
        for (int index = 0; index < old.size(); index++) {
            Lot lot = old.get(index).lot;
            List<Sale.Merger> mergers = new ArrayList<>(old.get(index).mergers);
            mergers.add(new Sale.Merger(date, oldIsin, lot.units(), shares.get(index)));
            merged.add(new Parcel(new Lot(lot.date(), shares.get(index), lot.cost()), List.copyOf(mergers)));
        }
        return merged;
    }

    /** By units, each from what is left, so that nothing is lost to rounding. */
    static List<BigDecimal> shareOut(BigDecimal total, List<Parcel> parcels, int decimals) {
        BigDecimal unitsLeft = parcels.stream().map(Parcel::units).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal left = total;
        List<BigDecimal> shares = new ArrayList<>();
        for (Parcel parcel : parcels) {
            BigDecimal share = Amounts.share(left, parcel.units(), unitsLeft, decimals);
            shares.add(share);
            left = left.subtract(share);
            unitsLeft = unitsLeft.subtract(parcel.units());
        }
        return shares;
    }
}
