package in.casmail.parser.internal.table;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.text.Hyphens;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Numbers;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table's printed labels, which say what column a span is in. */
public final class Header {
    /** A span must run this many ems beside a label, or half its own width, to stand under it. */
    private static final float MIN_OVERLAP = 0.5f;

    private static final float MAX_GAP_BEFORE_A_MARK = 0.7f;
    private static final Pattern FOOTNOTE_MARK = Pattern.compile("[@!*#$]+");
    private static final int MAX_LABEL_SPANS = 200;

    private final Layout layout;
    private final Row printed;
    private final List<Label> labels;
    private boolean checked;

    private Header(Layout layout, Row printed, List<Label> labels) {
        this.layout = layout;
        this.printed = printed;
        this.labels = labels;
    }

    static @Nullable Header match(Layout layout, Row row) {
        if (row.spans().size() > MAX_LABEL_SPANS) {
            return null;
        }
        List<Label> labels = Label.allIn(row, layout.required().size());
        if (!Match.mayPlace(layout.anchor(), labels)) {
            return null;
        }
        var header = new Header(layout, row, labels);
        Match.place(layout, labels);
        if (!header.hasAll(layout.usualOrder())) {
            header.claimInOrder();
        }
        return header.hasAll(layout.required()) ? header : null;
    }

    /** The header that the row is if it has this one's words at the same places across the page; else null. */
    @Nullable
    Header repeatedIn(Row row) {
        List<Span> own = printed.spans();
        List<Span> others = row.spans();
        if (own.size() != others.size()) {
            return null;
        }
        for (int index = 0; index < own.size(); index++) {
            Span span = own.get(index);
            Span other = others.get(index);
            if (span.left() != other.left()
                    || span.right() != other.right()
                    || !span.text().equals(other.text())) {
                return null;
            }
        }
        return new Header(layout, row, labels);
    }

    /**
     * Reports each column that is expected and missing, if a label may be its: one that could not be placed, or one
     * that has run into it. A table without rows loses nothing by that, so call this when a row is read.
     */
    public void checkColumns(Audit audit) {
        if (checked) {
            return;
        }
        checked = true;
        for (Layout.Expected expected : layout.expected()) {
            Column column = expected.column();
            Label suspect =
                    has(column) || (expected.beside() != null && !has(expected.beside())) ? null : suspectFor(column);
            if (suspect != null) {
                audit.problem(printed.page(), layout.name() + ": labels", column.name(), suspect.textIn(printed));
            }
        }
    }

    private @Nullable Label suspectFor(Column missing) {
        for (Label label : labels) {
            if (label.column == null || label.key.contains(missing.keys().get(0))) {
                return label;
            }
        }
        return null;
    }

    public boolean has(Column column) {
        for (Label label : labels) {
            if (label.column == column) {
                return true;
            }
        }
        return false;
    }

    /** The letters of the label that the column was found under; empty when it was not. */
    public String labelOf(Column column) {
        for (Label label : labels) {
            if (label.column == column) {
                return label.key;
            }
        }
        return "";
    }

    /** Sorts a row's text into cells. What stands in a column that the layout does not know is left out. */
    public Cells cut(Row row, Audit audit) {
        return cut(row, Hyphens.AFTER_LETTERS_OR_DIGITS, audit);
    }

    Cells cut(Row row, Hyphens hyphens, Audit audit) {
        var cells = new Cells(layout.name(), row, hyphens, audit);
        for (Line line : row.lines()) {
            Label previous = null;
            float previousEnd = 0;
            for (Span span : line.spans()) {
                Label label = previous != null && isFootnoteMark(span, previousEnd) ? previous : labelOver(span, row);
                audit.trace().cell(line.page(), span, layout.name(), label.column == null ? "" : label.column.name());
                if (label.column != null) {
                    cells.add(label.column, span.text(), label == previous);
                }
                previous = label;
                previousEnd = span.right();
            }
        }
        return cells;
    }

    /** False for a heading or prose, which runs under several labels. */
    boolean fits(Row row) {
        for (Span span : row.spans()) {
            int over = 0;
            for (Label label : labels) {
                over += standsUnder(span, label) ? 1 : 0;
            }
            if (over > 1) {
                return false;
            }
        }
        return true;
    }

    boolean usesFirstColumn(Row row) {
        for (Line line : row.lines()) {
            if (labelOver(line.first(), row) == labels.get(0)) {
                return true;
            }
        }
        return false;
    }

    /** A mark belongs to the cell that it follows, even when it stands nearer to the next label. */
    private static boolean isFootnoteMark(Span span, float previousEnd) {
        return span.left() - previousEnd < MAX_GAP_BEFORE_A_MARK * span.size()
                && FOOTNOTE_MARK.matcher(span.text()).matches();
    }

    private Label labelOver(Span span, Row row) {
        Label under = null;
        Label before = null;
        for (Label label : labels) {
            if (standsUnder(span, label)) {
                // Words run on to the right of their column, and a wide figure to the left.
                under = under == null || Numbers.isFigure(span.text()) ? label : under;
            } else if (label.left < span.left()) {
                before = label;
            } else {
                return under != null ? under : before == null ? label : inGap(span, row, before, label);
            }
        }
        return under != null ? under : labels.get(labels.size() - 1);
    }

    /** Labels are often centred over cells that are not, so a short span may stand under none. */
    private static Label inGap(Span span, Row row, Label before, Label after) {
        boolean ruledBefore = row.isRuledBetween((before.left + before.right) / 2, span.centre());
        boolean ruledAfter = row.isRuledBetween(span.centre(), (after.left + after.right) / 2);
        if (ruledBefore != ruledAfter) {
            return ruledBefore ? after : before;
        }
        if (before.key.startsWith("isin") && Isins.atStartOf(span.text()) != null) {
            // A repeated header may have this short label at the very edge of the page.
            return before;
        }
        boolean figure = Numbers.isFigure(span.text()) || Numbers.isPlaceholder(span.text());
        return after.holdsText() && (before.holdsText() || !figure) ? after : before;
    }

    private static boolean standsUnder(Span span, Label label) {
        float overlap = span.overlap(label.left, label.right);
        return overlap > MIN_OVERLAP * span.size() || overlap > (span.right() - span.left()) / 2;
    }

    private void claimInOrder() {
        List<Column> order = layout.usualOrder();
        if (labels.size() == order.size() && labels.get(0).column == order.get(0)) {
            for (int index = 0; index < order.size(); index++) {
                labels.get(index).column = order.get(index);
            }
        }
    }

    private boolean hasAll(List<Column> columns) {
        for (Column column : columns) {
            if (!has(column)) {
                return false;
            }
        }
        return true;
    }
}
