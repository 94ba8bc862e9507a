package in.casmail.parser.internal.table;

import in.casmail.parser.internal.geometry.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of table, declared by its labels. It has no positions: those come from each printed header.
 *
 * @param anchor the column that only the start of a row fills, such as its ISIN or date
 * @param amounts the columns of which every row fills at least one
 * @param labelsRepeat whether the header is printed again when the table runs on to another page
 * @param expected the optional columns that today's statements print
 */
public record Layout(
        String name,
        List<Column> required,
        List<Column> optional,
        Column anchor,
        List<Column> amounts,
        boolean labelsRepeat,
        List<Column> usualOrder,
        List<Expected> expected) {

    /** A column that is always printed, or always where {@code beside} is. */
    record Expected(Column column, @Nullable Column beside) {}

    /** The first column is the anchor, and the last the amount, until said otherwise. */
    public static Layout of(String name, Column... required) {
        return new Layout(
                name,
                List.of(required),
                List.of(),
                required[0],
                List.of(required[required.length - 1]),
                true,
                List.of(),
                List.of());
    }

    public Layout andPerhaps(Column... columns) {
        List<Column> all = new ArrayList<>(optional);
        all.addAll(List.of(columns));
        return new Layout(name, required, List.copyOf(all), anchor, amounts, labelsRepeat, usualOrder, expected);
    }

    /**
     * Columns that an older statement may lack. One that is missing while another cannot be placed has probably been
     * renamed, and that is reported.
     */
    public Layout andUsually(Column... columns) {
        return andPerhaps(columns).expecting(null, columns);
    }

    /** As {@link #andUsually}, for optional columns that come with another one. */
    public Layout expecting(@Nullable Column beside, Column... columns) {
        List<Expected> all = new ArrayList<>(expected);
        for (Column column : columns) {
            all.add(new Expected(column, beside));
        }
        return new Layout(name, required, optional, anchor, amounts, labelsRepeat, usualOrder, List.copyOf(all));
    }

    public Layout withAmountsIn(Column... columns) {
        return new Layout(name, required, optional, anchor, List.of(columns), labelsRepeat, usualOrder, expected);
    }

    public Layout labelledOnce() {
        return new Layout(name, required, optional, anchor, amounts, false, usualOrder, expected);
    }

    /** For a table whose labels are uncertain: one with this many columns, and the first label, is read by order. */
    public Layout orInOrder(Column... columns) {
        return new Layout(name, required, optional, anchor, amounts, labelsRepeat, List.of(columns), expected);
    }

    /** The columns, if the row is this table's header. */
    public @Nullable Header headerIn(Row row) {
        return mayBeHeadedBy(row) ? Header.match(this, row) : null;
    }

    boolean mayBeHeadedBy(Row row) {
        // A label may end in a year, but a header has no more figures than that.
        return row.figureCount() <= 1 && row.spans().size() >= required.size();
    }
}
