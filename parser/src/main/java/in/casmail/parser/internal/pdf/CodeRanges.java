package in.casmail.parser.internal.pdf;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Values for ranges of character codes, kept as ranges so that a huge one costs nothing. */
final class CodeRanges<T> {
    /** The value is that of the code {@code origin}, with which the range began before a later one cut it. */
    record Range<T>(long origin, long last, T value) {}

    private final TreeMap<Long, Range<T>> byFirst = new TreeMap<>();
    private long highest = -1;

    /** Where ranges overlap the later one holds, and the earlier keeps what lies outside it. */
    void put(long first, long last, T value) {
        if (last < first) {
            return;
        }
        if (first <= highest) {
            Range<T> atEnd = rangeOf(last + 1);
            if (atEnd != null) {
                byFirst.put(last + 1, atEnd);
            }
            byFirst.subMap(first, true, last, true).clear();
        }
        // What is left of an earlier range needs no new end, since the next one starts there.
        byFirst.put(first, new Range<>(first, last, value));
        highest = Math.max(highest, last);
    }

    boolean isEmpty() {
        return byFirst.isEmpty();
    }

    @Nullable
    Range<T> rangeOf(long code) {
        Map.Entry<Long, Range<T>> entry = byFirst.floorEntry(code);
        return entry != null && code <= entry.getValue().last() ? entry.getValue() : null;
    }
}
