package in.casmail.parser.internal.table;

import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.text.Dates;
import in.casmail.parser.internal.text.Hyphens;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a table, by column. A cell that should hold a figure or a date and does not is reported. */
public final class Cells {
    private final String table;
    private final Row row;
    private final Hyphens hyphens;
    private final Audit audit;
    private final IdentityHashMap<Column, List<String>> lines = new IdentityHashMap<>(8);

    Cells(String table, Row row, Hyphens hyphens, Audit audit) {
        this.table = table;
        this.row = row;
        this.hyphens = hyphens;
        this.audit = audit;
    }

    /** The page on which the row starts. */
    public int page() {
        return row.page();
    }

    public boolean has(Column column) {
        return lines.containsKey(column);
    }

    /** The cell's lines; those cut by a soft hyphen count as one. */
    public List<String> lines(Column column) {
        return lines.getOrDefault(column, List.of());
    }

    public @Nullable String text(Column column) {
        return Text.orNull(Text.unwrap(lines(column), hyphens));
    }

    /** For a cell that holds one word however it wraps, as a folio number does. */
    public @Nullable String code(Column column) {
        return Text.orNull(Text.withoutSpaces(Text.join("", lines(column))));
    }

    /** The ISIN that the cell begins with, even when it wraps. */
    public @Nullable String isin(Column column) {
        List<String> cell = lines(column);
        String isin = cell.isEmpty() ? null : Isins.atStartOf(cell.get(0));
        if (isin != null || cell.size() < 2) {
            return isin;
        }
        // A reprint turns the soft hyphen at the break into a plain one.
        return Isins.atStartOf(cell.get(0).replace("-", "") + cell.get(1));
    }

    /** As {@link #isin}, for a row that stands without one. An ISIN that is broken or out of its column is reported. */
    public @Nullable String isinIfAny(Column column) {
        String isin = isin(column);
        if (isin == null && ((has(column) && Isins.looksBroken(lines(column).get(0))) || hasIsinElsewhere())) {
            report(column, "an ISIN");
        }
        return isin;
    }

    /** Null for an empty cell or a dash. A figure too wide for its cell may wrap. */
    public @Nullable BigDecimal number(Column column) {
        return has(column) ? figure(column, Text.join("", lines(column))) : null;
    }

    /** As {@link #number}, but words in place of the figure, such as "See Note", mean that there is none. */
    public @Nullable BigDecimal numberOrNote(Column column) {
        String printed = Text.join("", lines(column));
        boolean note = !Text.key(printed).isEmpty() && !Numbers.hasAmountIn(printed);
        return note ? null : number(column);
    }

    /** The top one of {@code stacked} figures that stand over one another. Further lines are wraps. */
    public @Nullable BigDecimal topNumber(Column column, int stacked) {
        List<String> cell = lines(column);
        if (cell.isEmpty()) {
            return null;
        }
        String top = cell.get(0);
        // A zero is added because the part read so far may end at the point or a comma.
        for (int next = 1; next <= cell.size() - stacked && Numbers.isFigure(top + cell.get(next) + "0"); next++) {
            top += cell.get(next);
        }
        return figure(column, stacked == 1 ? Text.join("", cell) : top);
    }

    /** Null for an empty cell, a dash, or a word such as "Perpetual". */
    public @Nullable LocalDate date(Column column) {
        String printed = code(column);
        if (printed == null || printed.chars().noneMatch(Character::isDigit)) {
            return null;
        }
        LocalDate date = Dates.parseInDateColumn(printed);
        if (date == null) {
            audit.problem(page(), table + ", " + column.name(), "a date", printed);
        }
        return date;
    }

    /** Reports that the reader could make nothing of this row. */
    public void reportUnread() {
        audit.unread(table, row);
    }

    /** Reports that the cell does not hold what it should. The row may still be kept. */
    public void report(Column column, String expected) {
        audit.problem(
                page(),
                table + ", " + column.name(),
                expected,
                has(column) ? Text.join(" ", lines(column)) : "nothing");
    }

    /** Adds the further lines of the same row. */
    public void append(Cells more) {
        more.lines.forEach((column, cell) -> cell.forEach(line -> add(column, line, false)));
    }

    void add(Column column, String text, boolean onSameLine) {
        List<String> cell = lines.get(column);
        if (cell == null) {
            cell = new ArrayList<>(2);
            cell.add(text);
            lines.put(column, cell);
            return;
        }
        String last = cell.get(cell.size() - 1);
        if (onSameLine) {
            cell.set(cell.size() - 1, Text.join(" ", List.of(last, text)));
        } else if (last.charAt(last.length() - 1) == Text.SOFT_HYPHEN) {
            cell.set(cell.size() - 1, Text.join("", List.of(last.substring(0, last.length() - 1), text)));
        } else {
            cell.add(text);
        }
    }

    private boolean hasIsinElsewhere() {
        return row.spans().stream().anyMatch(span -> Isins.atStartOf(span.text()) != null);
    }

    private @Nullable BigDecimal figure(Column column, String printed) {
        BigDecimal figure = Numbers.parse(printed);
        if (figure == null && !Numbers.isPlaceholder(printed)) {
            audit.problem(page(), table + ", " + column.name(), "a figure", printed);
        }
        return figure;
    }
}
