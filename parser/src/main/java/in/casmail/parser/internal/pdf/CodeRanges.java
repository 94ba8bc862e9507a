package in.casmail.parser.internal.pdf;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Values for ranges of character codes, kept as ranges so that a huge one costs nothing. */
final class CodeRanges<T> {
    record Range<T>(int first, int last, T value) {}

    private final TreeMap<Integer, Range<T>> byFirst = new TreeMap<>();

    void put(int first, int last, T value) {
        byFirst.put(first, new Range<>(first, last, value));
    }

    @Nullable
    Range<T> rangeOf(int code) {
        Map.Entry<Integer, Range<T>> entry = byFirst.floorEntry(code);
        return entry != null && code <= entry.getValue().last() ? entry.getValue() : null;
    }
}
