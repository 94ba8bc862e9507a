package in.casmail.parser.property;

import java.util.List;

/** A fuzzer's bytes, read as a series of choices. Past their end every choice is the first. */
final class FuzzInput {
    private final byte[] bytes;
    private int position;

    FuzzInput(byte[] bytes) {
        this.bytes = bytes;
    }

    boolean hasMore() {
        return position < bytes.length;
    }

    int below(int bound) {
        int value = 0;
        for (long range = 1; range < bound; range <<= 8) {
            value = value << 8 | next();
        }
        return Math.floorMod(value, bound);
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** One character for each byte. */
    String text(int longest) {
        var text = new StringBuilder();
        for (int length = below(longest + 1); length > 0; length--) {
            text.append((char) next());
        }
        return text.toString();
    }

    private int next() {
        return hasMore() ? bytes[position++] & 0xFF : 0;
    }
}
