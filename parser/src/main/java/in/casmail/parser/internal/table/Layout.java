package in.casmail.parser.internal.table;

import in.casmail.parser.internal.geometry.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of table, declared by its labels. It has no positions: those come from each printed header.
 *
 * @param anchor the column that only the start of a row fills, such as its ISIN or date
 * @param amounts the columns of which every row fills at least one
 * @param labelsRepeat whether the header is printed again when the table runs on to another page
 */
public record Layout(
        String name,
        List<Column> required,
        List<Column> optional,
        Column anchor,
        List<Column> amounts,
        boolean labelsRepeat,
        List<Column> usualOrder) {

    /** The first column is the anchor, and the last the amount, until said otherwise. */
    public static Layout of(String name, Column... required) {
        return new Layout(
                name,
                List.of(required),
                List.of(),
                required[0],
                List.of(required[required.length - 1]),
                true,
                List.of());
    }

    public Layout andPerhaps(Column... columns) {
        return new Layout(name, required, List.of(columns), anchor, amounts, labelsRepeat, usualOrder);
    }

    public Layout withAmountsIn(Column... columns) {
        return new Layout(name, required, optional, anchor, List.of(columns), labelsRepeat, usualOrder);
    }

    public Layout labelledOnce() {
        return new Layout(name, required, optional, anchor, amounts, false, usualOrder);
    }

    /** For a table whose labels are uncertain: one with this many columns, and the first label, is read by order. */
    public Layout orInOrder(Column... columns) {
        return new Layout(name, required, optional, anchor, amounts, labelsRepeat, List.of(columns));
    }

    /** The columns, if the row is this table's header. */
    public @Nullable Header headerIn(Row row) {
        // A label may end in a year, but a header has no more figures than that.
        if (row.figureCount() > 1 || row.spans().size() < required.size()) {
            return null;
        }
        return Header.match(this, row);
    }
}
