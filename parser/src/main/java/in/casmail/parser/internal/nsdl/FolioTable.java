package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.HolderGroup;
import in.casmail.parser.internal.depository.SchemeRow;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A group's folios, with a row for each scheme in each. It has had six, nine and ten columns. */
final class FolioTable {
    private static final Column ISIN = Column.text("ISIN UCC", "ISIN");
    private static final Column NAME = Column.text("ISIN Description", "Scheme Name", "Description");
    private static final Column FOLIO = Column.figures("Folio No", "Folio");
    private static final Column UNITS = Column.figures("No. of Units", "Units");
    private static final Column VALUE = Column.figures("Current Value", "Value");
    private static final Column NAV = Column.figures("Current NAV", "NAV");
    private static final Column COST = Column.figures("Total Cost");
    private static final Column AVERAGE_COST = Column.figures("Average Cost");
    private static final Column PROFIT = Column.figures("Unrealised Profit", "Unrealized Profit");

    private static final Column RETURN = Column.figures("Annualised Return", "Annualized Return");
    static final Layout LAYOUT = Layout.of("Mutual fund folios", ISIN, NAME, FOLIO, UNITS, VALUE)
            .andUsually(NAV, COST)
            .andPerhaps(AVERAGE_COST, PROFIT, RETURN);

    private FolioTable() {}

    static @Nullable SchemeRow read(Cells row, HolderGroup group, Audit audit) {
        String folio = row.code(FOLIO);
        BigDecimal units = row.number(UNITS);
        if (folio == null || units == null) {
            row.reportUnread();
            return null;
        }
        var scheme = new SchemeRow(
                row.page(),
                group,
                folio,
                row.isinIfAny(ISIN),
                row.text(NAME),
                units,
                row.numberOrNote(NAV),
                row.number(VALUE),
                row.numberOrNote(COST),
                null,
                null);
        scheme.check(row.numberOrNote(PROFIT), audit);
        return scheme;
    }
}
