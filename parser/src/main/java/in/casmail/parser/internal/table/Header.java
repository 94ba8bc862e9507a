package in.casmail.parser.internal.table;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.text.Hyphens;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table's printed labels, which say what column a span is in. */
public final class Header {
    /** A span must run this many ems beside a label, or half its own width, to stand under it. */
    private static final float MIN_OVERLAP = 0.5f;

    private static final float MAX_GAP_BEFORE_A_MARK = 0.7f;
    private static final Pattern FOOTNOTE_MARK = Pattern.compile("[@!*#$]+");
    private static final int MAX_LABEL_SPANS = 200;
    private static final Set<String> CURRENCY_WORDS = Set.of("in", "inr", "rs");

    /** How closely a label must match, best first. Every column gets its chance at one before the next is tried. */
    private enum Match {
        WHOLE,
        START,
        ANYWHERE;

        boolean test(String label, String wanted) {
            return switch (this) {
                case WHOLE -> label.equals(wanted);
                case START -> label.startsWith(wanted);
                case ANYWHERE -> label.contains(wanted);
            };
        }
    }

    private static final class Label {
        float left;
        float right;
        String key = "";

        @Nullable
        Column column;

        boolean holdsText() {
            return column != null && column.holdsText();
        }
    }

    private final Layout layout;
    private final List<Label> labels;

    private Header(Layout layout, List<Label> labels) {
        this.layout = layout;
        this.labels = labels;
    }

    static @Nullable Header match(Layout layout, Row row) {
        if (row.spans().size() > MAX_LABEL_SPANS) {
            return null;
        }
        var header = new Header(layout, labelsOf(row));
        for (Match match : Match.values()) {
            header.claim(layout.required(), match);
            header.claim(layout.optional(), match);
        }
        if (!header.hasAll(layout.usualOrder())) {
            header.claimInOrder();
        }
        return header.hasAll(layout.required()) ? header : null;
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
        boolean figure = Numbers.isFigure(span.text()) || Numbers.isPlaceholder(span.text());
        return after.holdsText() && (before.holdsText() || !figure) ? after : before;
    }

    private static boolean standsUnder(Span span, Label label) {
        return span.overlap(label.left, label.right)
                > Math.min(MIN_OVERLAP * span.size(), (span.right() - span.left()) / 2);
    }

    /** Spans that stand over one another are the lines of one label. */
    private static List<Label> labelsOf(Row row) {
        List<Span> fromTheLeft = new ArrayList<>(row.spans());
        fromTheLeft.sort((one, other) -> Float.compare(one.left(), other.left()));
        List<Label> labels = new ArrayList<>();
        Label last = null;
        for (Span span : fromTheLeft) {
            if (last == null || span.left() >= last.right) {
                last = new Label();
                last.left = span.left();
                last.right = span.right();
                labels.add(last);
            }
            last.right = Math.max(last.right, span.right());
        }
        for (Label label : labels) {
            label.key = keyOf(label, row);
        }
        labels.removeIf(label -> label.key.isEmpty());
        return labels;
    }

    private static String keyOf(Label label, Row row) {
        List<String> words = new ArrayList<>();
        for (Span span : row.spans()) {
            if (span.centre() >= label.left && span.centre() <= label.right) {
                words.addAll(Text.words(span.text()));
            }
        }
        while (!words.isEmpty() && CURRENCY_WORDS.contains(words.get(words.size() - 1))) {
            words.remove(words.size() - 1);
        }
        return Text.key(String.join("", words));
    }

    private void claim(List<Column> columns, Match match) {
        for (Column column : columns) {
            for (String wanted : column.keys()) {
                for (Label label : labels) {
                    if (label.column == null && match.test(label.key, wanted) && !has(column)) {
                        label.column = column;
                    }
                }
            }
        }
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
