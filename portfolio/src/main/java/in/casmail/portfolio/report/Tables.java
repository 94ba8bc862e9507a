package in.casmail.portfolio.report;

import in.casmail.portfolio.model.Lot;
import in.casmail.portfolio.model.Position;
import in.casmail.portfolio.model.Slice;

/** The columns that JSON and CSV have in common. */
final class Tables {
    static final Columns<Position.Valuation> VALUATION = new Columns<Position.Valuation>()
            .add("units", Position.Valuation::units)
            .add("value", Position.Valuation::value)
            .add("valued_on", Position.Valuation::valuedOn);

    static final Columns<Position> STANDING = new Columns<Position>()
            .add("pan", Position::pan)
            .add("status", Position::status)
            .addAll("", VALUATION, Position::latest);

    static final Columns<Position> RETURNS = new Columns<Position>()
            .add("history", Position::history)
            .add("xirr", position -> position.xirr().percent())
            .add("no_xirr", position -> position.xirr().reason())
            .add("no_lots", Position::noLots);

    static final Columns<Lot> LOT =
            new Columns<Lot>().add("date", Lot::date).add("units", Lot::units).add("cost", Lot::cost);

    static final Columns<Position> SCHEME = new Columns<Position>()
            .add("account", Position::account)
            .add("isin", Position::isin)
            .add("name", Position::name);

    /** A slice, past the position that it belongs to. */
    static final Columns<Slice> DISPOSAL = new Columns<Slice>()
            .add("bought", Slice::bought)
            .add("sold", Slice::sold)
            .add("units", Slice::units)
            .add("cost", Slice::cost)
            .add("proceeds", Slice::proceeds)
            .add("gain", Slice::gain)
            .add("class", Slice::taxClass)
            .add("term", slice -> slice.treatment().term())
            .add("taxable_gain", slice -> slice.treatment().taxableGain())
            .add("notes", slice -> slice.treatment().notes());

    private Tables() {}
}
