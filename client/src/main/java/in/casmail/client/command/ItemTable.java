package in.casmail.client.command;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.client.terminal.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Lays items out in columns, a page at a time. A later page may widen a column, and nothing is ever cut. */
final class ItemTable {
    private static final String GAP = "  ";

    private final List<String> columns;
    private final Palette palette;
    private final int[] widths;
    private boolean headed;

    /** Each column is a dotted path into an item. */
    ItemTable(List<String> columns, Palette palette) {
        this.columns = columns;
        this.palette = palette;
        this.widths = new int[columns.size()];
    }

    /** The first call's lines begin with the headings. */
    List<String> lines(List<JsonNode> items) {
        List<String> headings = columns.stream()
                .map(column -> column.replaceFirst(".*\\.", "").toUpperCase(Locale.ROOT))
                .toList();
        List<List<String>> rows = items.stream().map(this::cells).toList();
        widen(headings);
        rows.forEach(this::widen);
        List<String> lines = new ArrayList<>();
        if (!headed) {
            lines.add(palette.heading(line(headings)));
            headed = true;
        }
        rows.forEach(row -> lines.add(line(row)));
        return lines;
    }

    private List<String> cells(JsonNode item) {
        return columns.stream()
                .map(column -> cell(item.at("/" + column.replace('.', '/'))))
                .toList();
    }

    private static String cell(JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return "-";
        }
        return value.isTextual() ? Printable.line(value.asText()) : ExactJson.line(value);
    }

    private void widen(List<String> row) {
        Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }

    private String line(List<String> row) {
        return IntStream.range(0, widths.length)
                .mapToObj(column -> row.get(column)
                        + " ".repeat(widths[column] - row.get(column).length()))
                .collect(joining(GAP))
                .stripTrailing();
    }
}
