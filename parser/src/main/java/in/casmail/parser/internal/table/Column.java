package in.casmail.parser.internal.table;

import java.util.ArrayList;
import java.util.List;

/** A column that a reader looks for, by any of the labels that it has been printed under. */
public final class Column {
    private final String name;
    private final boolean holdsText;
    private final List<String> keys = new ArrayList<>();

    private Column(boolean holdsText, String... labels) {
        this.name = labels[0];
        this.holdsText = holdsText;
        for (String label : labels) {
            keys.add(Label.keyOf(label));
        }
    }

    /** Words, which start at the left of their cell or are centred. */
    public static Column text(String... labels) {
        return new Column(true, labels);
    }

    /** Figures, which end at the right of their cell or are centred. */
    public static Column figures(String... labels) {
        return new Column(false, labels);
    }

    String name() {
        return name;
    }

    boolean holdsText() {
        return holdsText;
    }

    List<String> keys() {
        return keys;
    }
}
