package in.casmail.parser.internal.table;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.text.Spelling;
import in.casmail.parser.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cells of the form {@code Label : value}, side by side, whose values may wrap. */
public final class Form {
    /** A label that the reader does not know still starts a cell, and so ends the value before it. */
    private static final Pattern ANY_LABEL = Pattern.compile("[A-Za-z][A-Za-z/. -]{1,30} ?:");

    /** The key under which the first cell with a label that is not known is given, whole. */
    public static final String UNKNOWN = "?";

    private Form() {}

    /**
     * The values by label, in lower case and without spaces, in the order printed from the left.
     *
     * @param label matches a label with its colon; its first group is the label
     */
    public static Map<String, String> read(List<Line> lines, Pattern label) {
        return read(lines, label, Map.of());
    }

    /** As above, but a label that is one slip from a key of {@code spellings} is read as that key's value. */
    public static Map<String, String> read(List<Line> lines, Pattern label, Map<String, String> spellings) {
        TreeMap<Float, List<String>> cellsByLeft = new TreeMap<>();
        Matcher matcher = label.matcher("");
        for (Line line : lines) {
            for (Span span : line.spans()) {
                Float cell = cellsByLeft.floorKey(span.left() + span.size());
                boolean hasColon = span.text().indexOf(':') >= 0;
                boolean known = hasColon && matcher.reset(span.text()).lookingAt();
                boolean labelled =
                        known || (hasColon && ANY_LABEL.matcher(span.text()).lookingAt());
                boolean underACell = cell != null && cell > span.left() - span.size();
                if (cell == null || (labelled && !underACell)) {
                    cell = span.left();
                }
                cellsByLeft
                        .computeIfAbsent(cell, left -> new ArrayList<>())
                        .add(labelled && !known ? respelt(span.text(), spellings) : span.text());
            }
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (List<String> cell : cellsByLeft.values()) {
            split(Text.unwrap(cell), matcher, values);
        }
        return values;
    }

    private static String respelt(String text, Map<String, String> spellings) {
        int colon = text.indexOf(':');
        String meant = Spelling.theOneNear(Text.key(text.substring(0, colon)), spellings.keySet());
        return meant == null ? text : spellings.get(meant) + " " + text.substring(colon);
    }

    private static void split(String cell, Matcher matcher, Map<String, String> values) {
        boolean found = findsLabel(matcher.reset(cell), cell, 0);
        if ((!found || matcher.start() > 0) && ANY_LABEL.matcher(cell).lookingAt()) {
            values.putIfAbsent(UNKNOWN, cell);
        }
        while (found) {
            String name = String.join("", Text.words(matcher.group(1)));
            int start = matcher.end();
            found = findsLabel(matcher, cell, start);
            values.putIfAbsent(
                    name,
                    cell.substring(start, found ? matcher.start() : cell.length())
                            .strip());
        }
    }

    /** Most values have no colon, which spares the search. */
    private static boolean findsLabel(Matcher matcher, String cell, int from) {
        return cell.indexOf(':', from) >= 0 && matcher.find();
    }
}
