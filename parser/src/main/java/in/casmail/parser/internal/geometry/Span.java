package in.casmail.parser.internal.geometry;

import in.casmail.parser.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Text drawn in one go on one baseline, without blanks at its ends. Positions are in points, and y
 * grows upwards.
 *
 * @param layered whether it lies in an optional-content group
 */
public record Span(String text, float left, float right, float y, float size, boolean layered) {
    public static String textOf(List<Span> spans) {
        List<String> texts = new ArrayList<>(spans.size());
        for (Span span : spans) {
            texts.add(span.text);
        }
        return Text.join(" ", texts);
    }

    public float centre() {
        return (left + right) / 2;
    }

    /** How far it runs beside the stretch from {@code from} to {@code to}; negative for a gap. */
    public float overlap(float from, float to) {
        // Math.min and Math.max are slower, as they must order NaN and the two zeros.
        return (right < to ? right : to) - (left > from ? left : from);
    }

    public boolean hasKey(String... keys) {
        for (String key : keys) {
            if (Text.hasKey(text, key)) {
                return true;
            }
        }
        return false;
    }

    /** See {@link Text#key}. */
    public String key() {
        return Text.key(text);
    }
}
