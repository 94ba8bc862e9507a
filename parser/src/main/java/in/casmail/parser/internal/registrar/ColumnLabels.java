package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.table.Header;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.text.Spelling;
import in.casmail.parser.internal.text.Text;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of a page, {@code from} up to {@code to}, that label its columns. They lie on up to four baselines. */
record ColumnLabels(Header header, int from, int to) {
    private static final float MAX_PITCH = 2;
    private static final int MIN_LETTERS_TO_MISSPELL = 4;
    private static final Set<String> LABEL_WORDS = Set.of(
            "date",
            "transaction",
            "amount",
            "units",
            "unit",
            "nav",
            "price",
            "balance",
            "inr",
            "rs",
            "in",
            "folio",
            "no",
            "isin",
            "scheme",
            "name",
            "cost",
            "value",
            "closing",
            "market",
            "registrar");

    static @Nullable ColumnLabels find(List<Line> lines, Layout layout) {
        int from = 0;
        while (from < lines.size()) {
            int to = from;
            while (to < lines.size()
                    && isLabels(lines.get(to))
                    && (to == from || adjoin(lines.get(to - 1), lines.get(to)))) {
                to++;
            }
            Header header = to > from ? layout.headerIn(Row.of(lines.subList(from, to))) : null;
            if (header != null) {
                return new ColumnLabels(header, from, to);
            }
            from = Math.max(to, from + 1);
        }
        return null;
    }

    boolean includes(int index) {
        return index >= from && index < to;
    }

    /** Mostly, not only, known words: a statement may have a column that is new to us. */
    private static boolean isLabels(Line line) {
        List<String> words = Text.words(line.text());
        int known = 0;
        for (String word : words) {
            if (Character.isDigit(word.charAt(0))) {
                return false;
            }
            known += LABEL_WORDS.contains(word) || isMisspelt(word) ? 1 : 0;
        }
        return known * 3 >= words.size() * 2;
    }

    /** A label's word may be short, and alone on its baseline. Whether the whole label is known is decided later. */
    private static boolean isMisspelt(String word) {
        for (String known : LABEL_WORDS) {
            if (known.length() >= MIN_LETTERS_TO_MISSPELL && Spelling.isOneSlipFrom(word, known)) {
                return true;
            }
        }
        return false;
    }

    private static boolean adjoin(Line upper, Line lower) {
        return upper.y() - lower.y() <= MAX_PITCH * upper.size();
    }
}
