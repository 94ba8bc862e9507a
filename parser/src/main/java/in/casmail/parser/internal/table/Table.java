package in.casmail.parser.internal.table;

import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.text.Dates;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's rows: past repeated labels, and with a row that a page end has cut put together
 * again. It stops before a landmark, such as a total or a heading, and can go on after it.
 */
public final class Table {
    private final Layout layout;
    private final Rows rows;
    private final Predicate<Row> isLandmark;
    private final Audit audit;
    private Header header;

    /** Words that are no row. They are notes if the table ends here, and a problem if it goes on. */
    private @Nullable Row stray;

    private Table(Layout layout, Header header, Rows rows, Predicate<Row> isLandmark, Audit audit) {
        this.layout = layout;
        this.header = header;
        this.rows = rows;
        this.isLandmark = isLandmark;
        this.audit = audit;
    }

    /** Null, with nothing read, unless the next row is the header of such a table. */
    public static @Nullable Table open(Layout layout, Rows rows, Predicate<Row> isLandmark, Audit audit) {
        Header header = rows.headerOf(layout);
        if (header == null) {
            return null;
        }
        audit.trace().labels(rows.next(), layout.name());
        return new Table(layout, header, rows, isLandmark, audit);
    }

    public Header header() {
        return header;
    }

    /** Gives the reader each row up to the next landmark. */
    public void forEachRow(Consumer<Cells> reader) {
        for (Cells cells = next(); cells != null; cells = next()) {
            reader.accept(cells);
        }
    }

    /** The next row, or null at a landmark or the end of the statement. */
    public @Nullable Cells next() {
        while (rows.hasNext()) {
            if (skipRepeatedHeader()) {
                continue;
            }
            if (isLandmark.test(rows.peek())) {
                break;
            }
            Row row = rows.next();
            Cells cells = header.cut(row, rows.hyphens(), audit);
            boolean holdsData = row.figureCount() > 0 || row.hasIsinOrDate();
            if (holdsData || header.fits(row)) {
                appendRestOfRow(cells, row);
            }
            if (holdsData || (hasAmount(cells) && isAnchored(cells) && header.fits(row))) {
                reportStray();
                header.checkColumns(audit);
                return cells;
            }
            stray = stray == null ? row : stray;
        }
        stray = null;
        return null;
    }

    /**
     * Reads the next row as a heading inside the table, with its rest from the next page if a page
     * end has cut it. {@code startsBody} knows the undated rows that may follow.
     */
    public List<Span> heading(Predicate<Row> startsBody) {
        Row last = rows.next();
        List<Span> spans = new ArrayList<>(last.spans());
        while (rows.hasNext()) {
            boolean adjoins = rows.peek().page() == last.page() ? rows.peek().hangsFrom(last) : skipRepeatedHeader();
            Row row = rows.ahead(0);
            if (!adjoins || row == null || isLandmark.test(row) || row.hasIsinOrDate() || startsBody.test(row)) {
                break;
            }
            last = rows.next();
            spans.addAll(last.spans());
        }
        return spans;
    }

    private boolean skipRepeatedHeader() {
        Header repeated = rows.headerOf(layout);
        if (repeated != null) {
            audit.trace().labels(rows.next(), layout.name());
            header = repeated;
            stray = null;
        }
        return repeated != null;
    }

    private void appendRestOfRow(Cells cells, Row start) {
        Row last = start;
        while (true) {
            boolean onNextPage = !rows.hasNext() || rows.peek().page() != last.page();
            if (onNextPage) {
                audit.noteRowAtEndOf(last.page());
            }
            boolean underLabels = onNextPage && rows.hasNext() && skipRepeatedHeader();
            Row row = rows.ahead(0);
            boolean adjoins = row != null && (onNextPage ? underLabels || !layout.labelsRepeat() : row.hangsFrom(last));
            if (row == null || !adjoins || !header.fits(row) || !continues(cells, row, underLabels)) {
                return;
            }
            last = rows.next();
            cells.append(header.cut(last, rows.hyphens(), audit));
        }
    }

    private boolean continues(Cells start, Row row, boolean underLabels) {
        // Only a look ahead, which must leave no trace.
        Cells rest = header.cut(row, rows.hyphens(), new Audit());
        if ((isAnchored(start) && isAnchored(rest)) || (hasAmount(start) && hasAmount(rest))) {
            return false;
        }
        // The end of a name may read like a landmark. But a heading would start in the first column, and a
        // total would have its one figure, under whichever label.
        boolean surelyACell = underLabels && row.figureCount() != 1 && !hasAmount(rest) && !header.usesFirstColumn(row);
        return surelyACell || (!isLandmark.test(row) && layout.headerIn(row) == null);
    }

    /** A cut row's first column may go on with other things, such as a symbol under the ISIN. */
    private boolean isAnchored(Cells cells) {
        List<String> cell = cells.lines(layout.anchor());
        if (cell.isEmpty()) {
            return false;
        }
        return cells.isin(layout.anchor()) != null || Dates.parse(cell.get(0)) != null || hasAmount(cells);
    }

    private boolean hasAmount(Cells cells) {
        for (Column column : layout.amounts()) {
            if (cells.has(column)) {
                return true;
            }
        }
        return false;
    }

    private void reportStray() {
        if (stray != null) {
            audit.unread(layout.name(), stray);
            stray = null;
        }
    }
}
