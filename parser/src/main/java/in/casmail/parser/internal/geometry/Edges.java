package in.casmail.parser.internal.geometry;

import java.util.Arrays;

/** Rules of one direction, as plain numbers. A table that is boxed cell by cell has thousands on a page. */
final class Edges {
    /** A box has two sides in each direction. */
    private static final int SIDES = 2;

    /** In points. */
    private static final float ROUNDING = 0.01f;

    private float[] at = new float[64];
    private float[] from = new float[64];
    private float[] to = new float[64];
    private int count;

    int count() {
        return count;
    }

    float at(int index) {
        return at[index];
    }

    boolean covers(int index, float position) {
        return from[index] <= position && position <= to[index];
    }

    /** A rule that goes on from a side of the last box lengthens that side. */
    void join(Rule rule) {
        for (int index = count - 1; index >= 0 && index >= count - SIDES; index--) {
            if (at[index] == rule.at() && rule.from() >= from[index] && rule.from() <= to[index] + ROUNDING) {
                to[index] = rule.to() > to[index] ? rule.to() : to[index];
                return;
            }
        }
        append(rule.at(), rule.from(), rule.to());
    }

    /** Only a rule that repeats a side of the last box is left out. */
    void add(Rule rule) {
        for (int index = count - 1; index >= 0 && index >= count - SIDES; index--) {
            if (at[index] == rule.at() && from[index] == rule.from() && to[index] == rule.to()) {
                return;
            }
        }
        append(rule.at(), rule.from(), rule.to());
    }

    Edges sorted() {
        long[] order = new long[count];
        for (int index = 0; index < count; index++) {
            // With the other bits of a negative float turned over, floats sort as integers do.
            int bits = Float.floatToIntBits(at[index]);
            order[index] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | index;
        }
        Arrays.sort(order);
        var sorted = new Edges();
        for (long each : order) {
            sorted.append(at[(int) each], from[(int) each], to[(int) each]);
        }
        return sorted;
    }

    /** Of sorted edges, the index of the first that lies beyond the position. */
    int firstBeyond(float position) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (at[middle] > position) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Where each edge lies that runs past both positions, in no order. */
    float[] spanning(float one, float other) {
        float[] found = new float[16];
        int size = 0;
        float low = Math.min(one, other);
        float high = Math.max(one, other);
        for (int index = 0; index < count; index++) {
            if (from[index] <= low && high <= to[index]) {
                found = size == found.length ? Arrays.copyOf(found, 2 * size) : found;
                found[size++] = at[index];
            }
        }
        return Arrays.copyOf(found, size);
    }

    private void append(float position, float start, float end) {
        if (count == at.length) {
            at = Arrays.copyOf(at, 4 * count);
            from = Arrays.copyOf(from, 4 * count);
            to = Arrays.copyOf(to, 4 * count);
        }
        at[count] = position;
        from[count] = start;
        to[count++] = end;
    }
}
