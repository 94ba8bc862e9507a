package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Valuation;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Header;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A summary statement: one table with a row for each scheme, a total, and then only prose about loads. */
final class SummaryBody implements Body {
    private static final Column FOLIO = Column.text("Folio No");
    private static final Column ISIN = Column.text("ISIN");
    private static final Column NAME = Column.text("Scheme Name", "Scheme");
    private static final Column COST = Column.figures("Cost Value", "Cost");
    private static final Column UNITS = Column.figures("Unit Balance", "Closing Unit Balance", "Units", "Balance");
    private static final Column NAV_DATE = Column.text("NAV Date");
    private static final Column NAV = Column.figures("NAV", "NAV Value", "Price");
    private static final Column VALUE = Column.figures("Market Value", "Value");
    private static final Column REGISTRAR = Column.text("Registrar");
    private static final Layout LAYOUT =
            Layout.of("Summary", FOLIO, NAME, UNITS, NAV, VALUE).andUsually(ISIN, COST, NAV_DATE, REGISTRAR);

    private static final int MAX_LETTERS_IN_A_FOLIO = 2;

    private final Folios folios;
    private final Audit audit;
    private final List<Scheme> schemes = new ArrayList<>();
    private @Nullable Header columns;
    private @Nullable Cells pending;
    private @Nullable Line lastOfPending;
    private boolean totalled;
    private int lastPageOfSchemes;

    SummaryBody(Folios folios, Audit audit) {
        this.folios = folios;
        this.audit = audit;
    }

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public void useColumns(Header header) {
        columns = header;
    }

    @Override
    public void read(Line line) {
        Row row = Row.of(List.of(line));
        if (totalled || columns == null) {
            audit.passOver(row);
            return;
        }
        lastPageOfSchemes = line.page();
        List<BigDecimal> total =
                row.key().equals("total") || row.key().equals("grandtotal") ? Numbers.allIn(line.text()) : List.of();
        if (!total.isEmpty()) {
            finishRow();
            audit.trace().part(row, "TOTAL");
            Totals.checkGrand(line.page(), "Total", total, schemes, audit);
            totalled = true;
            return;
        }
        columns.checkColumns(audit);
        Cells cells = columns.cut(row, audit);
        if (pending == null || cells.has(UNITS) || cells.has(VALUE)) {
            finishRow();
            pending = cells;
        } else if (isRestOfRow(line, cells)) {
            pending.append(cells);
        } else {
            audit.aside().unread(LAYOUT.name(), row);
            return;
        }
        lastOfPending = line;
    }

    @Override
    public void finish(int lastPage) {
        finishRow();
        audit.require(totalled, lastPage, LAYOUT.name(), "a total");
    }

    @Override
    public int lastPageOfSchemes() {
        return lastPageOfSchemes;
    }

    /** A folio's number may wrap, but words in its column are a heading or a note. */
    private boolean isRestOfRow(Line line, Cells cells) {
        return lastOfPending != null
                && line.mayContinue(lastOfPending)
                && cells.lines(FOLIO).stream().allMatch(text -> Text.key(text).length() <= MAX_LETTERS_IN_A_FOLIO);
    }

    private void finishRow() {
        Cells row = pending;
        pending = null;
        if (row == null) {
            return;
        }
        String folio = row.code(FOLIO);
        String isin = SchemeTitle.fundIsin(row.code(ISIN));
        BigDecimal units = row.number(UNITS);
        if (folio == null || units == null) {
            row.reportUnread();
            return;
        }
        // A long folio number may touch the ISIN, and the two then read as one.
        int touching = folio.length() - 12;
        if (!row.has(ISIN) && touching > 0 && (folio.startsWith("INF", touching) || folio.endsWith("ISIN"))) {
            isin = SchemeTitle.fundIsin(folio.substring(touching));
            folio = folio.substring(0, touching);
        } else if (isin == null) {
            isin = SchemeTitle.fundIsin(row.isinIfAny(ISIN));
        }
        SchemeTitle title = SchemeTitle.parse(row.lines(NAME));
        var details = new Scheme.Details(
                title.advisor(), title.code(), null, title.isDemat(), null, units, row.date(NAV_DATE));
        var scheme = new Scheme(
                isin == null ? title.isin() : isin,
                title.name(),
                SchemeType.OTHER,
                units,
                row.number(NAV),
                row.number(VALUE),
                row.number(COST),
                List.of(),
                List.of(),
                details);
        audit.valued(
                row.page(), "Folio " + folio + ", " + title.name(), new Valuation(units, scheme.nav(), scheme.value()));
        folios.add(
                null,
                new SchemeHeader(new FolioLine(folio, null, null, null), null, title, row.text(REGISTRAR), List.of()),
                scheme);
        schemes.add(scheme);
    }
}
