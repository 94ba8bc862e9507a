package in.casmail.parser.internal.geometry;

/**
 * A painted line, or the edge of a painted box.
 *
 * @param at its y when it is level, else its x
 */
public record Rule(boolean level, float at, float from, float to) {
    public boolean covers(float position) {
        return from <= position && position <= to;
    }
}
