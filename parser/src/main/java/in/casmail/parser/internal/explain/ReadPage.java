package in.casmail.parser.internal.explain;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** A page, and what each of its spans was read as. */
final class ReadPage {
    private final Page page;
    private final Map<Span, String> parts = new HashMap<>();
    private final Map<Span, String> columns = new HashMap<>();
    private final Set<Span> unread = new HashSet<>();

    ReadPage(Page page) {
        this.page = page;
    }

    void notePart(Span span, String part) {
        parts.put(span, part);
        columns.remove(span);
    }

    void noteCell(Span span, String table, String column) {
        parts.put(span, "row of " + table);
        columns.put(span, column.isEmpty() ? "?" : column);
    }

    void noteUnread(Span span) {
        unread.add(span);
    }

    void describe(Consumer<String> out) {
        long unreadLines = page.lines().stream().filter(this::isUnread).count();
        out.accept("Page " + page.number() + ": " + page.lines().size() + " lines, " + unreadLines + " unread");
        if (!page.turnedText().isBlank()) {
            out.accept("  turned  " + page.turnedText());
        }
        page.lines().forEach(line -> out.accept(describe(line)));
        out.accept("");
    }

    private String describe(Line line) {
        Set<String> readAs = new LinkedHashSet<>();
        if (isUnread(line)) {
            readAs.add("UNREAD");
        }
        var cells = new StringJoiner(" | ");
        for (Span span : line.spans()) {
            String part = parts.get(span);
            if (part != null) {
                readAs.add(part);
            }
            String place = columns.getOrDefault(span, "x" + Math.round(span.left()));
            cells.add(place + "= " + span.text());
        }
        String kind = readAs.isEmpty() ? "text" : String.join(", ", readAs);
        return String.format(Locale.ROOT, "%s%7.1f  [%s] %s", isUnread(line) ? "!" : " ", line.y(), kind, cells);
    }

    private boolean isUnread(Line line) {
        return line.spans().stream().anyMatch(unread::contains);
    }
}
