package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Lays holdings out in a terminal's 80 columns. Figures are never cut; names wrap in the room that is left. */
public final class TextTable {
    private static final int WIDTH = 80;
    private static final int ISIN_WIDTH = 12;
    private static final int NARROWEST_NAME = 16;
    private static final String GAP = "  ";

    /** Each waits to be laid out until the widest figures are known. */
    private final List<Supplier<List<String>>> parts = new ArrayList<>();

    private int unitsWidth;
    private int valueWidth;

    public void blank() {
        parts.add(() -> List.of(""));
    }

    public void rule() {
        parts.add(() -> List.of("-".repeat(WIDTH)));
    }

    public void prose(String text) {
        parts.add(() -> wrap(text, WIDTH));
    }

    public void heading(String text, String value) {
        valueWidth = Math.max(valueWidth, value.length());
        parts.add(() -> between("", text, GAP + padLeft(value, valueWidth)));
    }

    public void row(String isin, String name, String units, String value) {
        unitsWidth = Math.max(unitsWidth, units.length());
        valueWidth = Math.max(valueWidth, value.length());
        String before = GAP + padRight(Printable.line(isin), ISIN_WIDTH) + GAP;
        parts.add(() -> between(before, name, GAP + padLeft(units, unitsWidth) + GAP + padLeft(value, valueWidth)));
    }

    public void print(PrintWriter out) {
        parts.forEach(part -> part.get().forEach(line -> out.println(line.stripTrailing())));
    }

    private static List<String> between(String before, String text, String after) {
        int room = Math.max(NARROWEST_NAME, WIDTH - before.length() - after.length());
        List<String> lines = new ArrayList<>();
        for (String line : wrap(text, room)) {
            lines.add(lines.isEmpty() ? before + padRight(line, room) + after : " ".repeat(before.length()) + line);
        }
        return lines;
    }

    private static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = Printable.line(text).strip();
        while (rest.length() > width) {
            int space = rest.lastIndexOf(' ', width);
            int end = space > 0 ? space : width;
            lines.add(rest.substring(0, end).stripTrailing());
            rest = rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return lines;
    }

    private static String padLeft(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    private static String padRight(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
