package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;

/** A group's value by asset class, as printed and as read. Classes go by the code in their heading. */
final class Composition {
    private final Map<String, Printed> printed = new LinkedHashMap<>();
    private final Map<String, Sum> read = new HashMap<>();

    /** Notes each line that is a class's heading with its value. Words about the holders may stand to its left. */
    void note(Row row) {
        for (Line line : row.lines()) {
            for (Span span : line.spans()) {
                Matcher name = Landmark.CLASS_NAME.matcher(span.text());
                BigDecimal value = name.matches() ? line.figureAfter(span) : null;
                if (value != null) {
                    printed.merge(
                            lineOf(name.group(1)),
                            new Printed(row.page(), "Portfolio composition: " + span.text(), value),
                            Composition::together);
                }
            }
        }
    }

    boolean isPrinted() {
        return !printed.isEmpty();
    }

    void add(String code, Sum rows) {
        read.merge(lineOf(code), rows, Sum::and);
    }

    /** For a class that the list of accounts may give without any section of its own. */
    void addUnlessRead(String code, BigDecimal value) {
        read.putIfAbsent(code, Sum.ZERO.plus(value));
    }

    void check(Audit audit) {
        printed.forEach((code, line) -> audit.total(line, read.getOrDefault(code, Sum.ZERO)));
    }

    /** Gold bonds count as government securities in some accounts, so the two lines are checked as one. */
    private static String lineOf(String code) {
        return code.equals("SGB") ? "G" : code;
    }

    private static Printed together(Printed one, Printed other) {
        return new Printed(one.page(), one.label(), Numbers.orZero(one.amount()).add(Numbers.orZero(other.amount())));
    }
}
