package in.casmail.parser.internal.table;

import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One label of a header: where it stands, its letters, and the column that it was taken for. */
final class Label {
    private static final Set<String> CURRENCY_WORDS = Set.of("in", "inr", "rs");

    final float left;
    float right;
    String key = "";

    @Nullable
    Column column;

    private Label(float left, float right) {
        this.left = left;
        this.right = right;
    }

    /** Spans that stand over one another are the lines of one label. */
    static List<Label> allIn(Row row) {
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
        List<String> words = Text.words(text);
        while (!words.isEmpty() && CURRENCY_WORDS.contains(words.get(words.size() - 1))) {
            words.remove(words.size() - 1);
        }
        String key = Text.key(String.join("", words));
        return key.isEmpty() || text.indexOf('%') < 0 ? key : key + "percent";
    }
}
