package in.casmail.parser.internal.table;

import in.casmail.parser.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/** How closely a label must match a column's, best first. Every column gets its chance at one before the next is tried. */
enum Match {
    WHOLE,
    WHOLE_MISSPELT,
    START,
    START_MISSPELT,
    ANYWHERE;

    private static final List<Match> BEST_FIRST = List.of(values());

    /** Gives each of the layout's columns to the label that matches it best. */
    static void place(Layout layout, List<Label> labels) {
        List<Column> unplaced = new ArrayList<>(layout.required());
        unplaced.addAll(layout.optional());
        for (Match match : BEST_FIRST) {
            for (int index = 0; index < unplaced.size(); index++) {
                if (match.place(unplaced.get(index), labels, unplaced)) {
                    unplaced.remove(index--);
                }
            }
        }
    }

    /** Whether any label could be the column's. This rules out nearly every row that is no header. */
    static boolean mayPlace(Column column, List<Label> labels) {
        for (String wanted : column.keys()) {
            for (Label label : labels) {
                if (ANYWHERE.test(label.key, wanted)
                        || START_MISSPELT.test(label.key, wanted)
                        || WHOLE_MISSPELT.test(label.key, wanted)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean place(Column column, List<Label> labels, List<Column> rivals) {
        for (String wanted : column.keys()) {
            for (Label label : labels) {
                if (label.column == null && test(label.key, wanted) && !isInDispute(label, column, rivals)) {
                    label.column = column;
                    return true;
                }
            }
        }
        return false;
    }

    /** A misspelt label counts only when it is that near to one column alone. */
    private boolean isInDispute(Label label, Column column, List<Column> rivals) {
        return (this == WHOLE_MISSPELT || this == START_MISSPELT)
                && rivals.stream()
                        .anyMatch(rival ->
                                rival != column && rival.keys().stream().anyMatch(key -> test(label.key, key)));
    }

    private boolean test(String label, String wanted) {
        return switch (this) {
            case WHOLE -> label.equals(wanted);
            case WHOLE_MISSPELT -> Spelling.isNear(label, wanted);
            case START -> label.startsWith(wanted);
            case START_MISSPELT -> Spelling.startsNear(label, wanted);
            case ANYWHERE -> label.contains(wanted);
        };
    }
}
