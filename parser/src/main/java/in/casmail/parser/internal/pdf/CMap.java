package in.casmail.parser.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A character map: how a string parts into codes, and the glyph (CID) or the text that each code stands for. */
final class CMap {
    /** Codes as long as its bounds, each of whose bytes lies between theirs. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Codespace(byte[] low, byte[] high) {
        int matchingBytes(byte[] codes, int index, int end) {
            int count = 0;
            while (count < low.length
                    && index + count < end
                    && Byte.compareUnsigned(codes[index + count], low[count]) >= 0
                    && Byte.compareUnsigned(codes[index + count], high[count]) <= 0) {
                count++;
            }
            return count;
        }
    }

    final List<Codespace> codespaces = new ArrayList<>();
    final CodeRanges<Integer> cids = new CodeRanges<>();
    final CodeRanges<String> texts = new CodeRanges<>();

    /** The map that this one adds to. */
    @Nullable
    CMap base;

    boolean vertical;

    /** Whether it is one of the two predefined maps in which each code stands for itself. */
    boolean identity;

    /** Whether it is a predefined map whose codes are UTF-16. */
    boolean codesAreUnicode;

    /** The length that all its codes have, or 0 where they differ. */
    int fixedLength() {
        int length = codespaces.isEmpty() ? 2 : codespaces.get(0).low().length;
        for (Codespace space : codespaces) {
            length = space.low().length == length ? length : 0;
        }
        return length;
    }

    /** Bytes that are no code count as one of the kind that they match furthest (ISO 32000-1, 9.7.6.3). */
    int lengthAt(byte[] codes, int index, int end) {
        int length = 1;
        int furthest = -1;
        for (Codespace space : codespaces) {
            int matching = space.matchingBytes(codes, index, end);
            if (matching == space.low().length) {
                return matching;
            }
            if (matching > furthest || (matching == furthest && space.low().length < length)) {
                furthest = matching;
                length = space.low().length;
            }
        }
        return length;
    }

    int cid(long code) {
        CodeRanges.Range<Integer> range = cids.rangeOf(code);
        if (range != null) {
            return range.value() + (int) (code - range.origin());
        }
        if (base != null) {
            return base.cid(code);
        }
        return cids.isEmpty() ? (int) code : 0;
    }

    /** In a range, the last character counts up. */
    @Nullable
    String text(long code) {
        CodeRanges.Range<String> range = texts.rangeOf(code);
        if (range == null) {
            return base == null ? null : base.text(code);
        }
        String first = range.value();
        int last = first.length() - 1;
        return last < 0 || code == range.origin()
                ? first
                : first.substring(0, last) + (char) (first.charAt(last) + code - range.origin());
    }
}
