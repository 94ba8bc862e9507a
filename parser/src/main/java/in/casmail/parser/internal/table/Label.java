package in.casmail.parser.internal.table;

import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One label of a header: where it stands, its letters, and the column that it was taken for. */
final class Label {
    private static final List<String> CURRENCY_WORDS = List.of("in", "inr", "rs");

    final float left;
    float right;
    String key = "";

    @Nullable
    Column column;

    private Label(float left, float right) {
        this.left = left;
        this.right = right;
    }

    /** Spans that stand over one another are the lines of one label. Empty when the row cannot have so many labels. */
    static List<Label> allIn(Row row, int atLeast) {
        List<Span> fromTheLeft = new ArrayList<>(row.spans());
        fromTheLeft.sort((one, other) -> Float.compare(one.left(), other.left()));
        List<Label> labels = new ArrayList<>();
        Label last = null;
        for (Span span : fromTheLeft) {
            if (last == null || span.left() >= last.right) {
                last = new Label(span.left(), span.right());
                labels.add(last);
            }
            last.right = Math.max(last.right, span.right());
        }
        if (labels.size() < atLeast) {
            return List.of();
        }
        for (Label label : labels) {
            label.key = keyOf(label.textIn(row));
        }
        labels.removeIf(label -> label.key.isEmpty());
        return labels;
    }

    boolean holdsText() {
        return column != null && column.holdsText();
    }

    String textIn(Row row) {
        var text = new StringBuilder();
        for (Span span : row.spans()) {
            if (span.centre() >= left && span.centre() <= right) {
                text.append(text.isEmpty() ? "" : " ").append(span.text());
            }
        }
        return text.toString();
    }

    /** The letters without the currency. A per cent sign counts, as it may be all that tells two labels apart. */
    static String keyOf(String text) {
        String key = Text.key(withoutCurrency(text));
        return key.isEmpty() || text.indexOf('%') < 0 ? key : key + "percent";
    }

    private static String withoutCurrency(String text) {
        int end = text.length();
        while (true) {
            while (end > 0 && !Character.isLetterOrDigit(text.charAt(end - 1))) {
                end--;
            }
            int start = end;
            while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
                start--;
            }
            if (!CURRENCY_WORDS.contains(text.substring(start, end).toLowerCase(Locale.ROOT))) {
                return text.substring(0, end);
            }
            end = start;
        }
    }
}
