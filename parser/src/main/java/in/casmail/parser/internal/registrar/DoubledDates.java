package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.text.Dates;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * KFintech draws each row's date a second time, unseen, about a line lower. The copy lands just above
 * the next row's date, beside a wrapped description, over the closing line, or on a line of its own.
 */
final class DoubledDates {
    /** In ems. A row's own date shares its description's baseline this closely. */
    private static final float SAME_BASELINE = 0.04f;

    private String lastDate = "";
    private float columnEnd = Float.MAX_VALUE;

    /** The line without the copy of the last row's date; null when nothing else is on it. */
    @Nullable
    Line without(Line line) {
        List<Span> dates = new ArrayList<>(2);
        List<Span> others = new ArrayList<>();
        for (Span span : line.spans()) {
            boolean inColumn = span.left() < Math.min(columnEnd, line.first().right());
            (inColumn && Dates.parse(span.text()) != null ? dates : others).add(span);
        }
        if (dates.isEmpty()) {
            return line;
        }
        if (dates.size() > 1 || !startsARow(dates.get(0), others)) {
            removeCopy(dates);
        }
        if (!dates.isEmpty()) {
            lastDate = dates.get(0).text();
            columnEnd = dates.get(0).right();
        }
        others.addAll(dates);
        return others.isEmpty() ? null : new Line(line.page(), others);
    }

    private void removeCopy(List<Span> dates) {
        for (int index = 0; index < dates.size(); index++) {
            if (dates.get(index).text().equals(lastDate)) {
                dates.remove(index);
                return;
            }
        }
    }

    private static boolean startsARow(Span date, List<Span> others) {
        if (others.isEmpty() || others.get(0).left() < date.right()) {
            return false;
        }
        return others.size() > 1 || Math.abs(others.get(0).y() - date.y()) <= SAME_BASELINE * date.size();
    }
}
