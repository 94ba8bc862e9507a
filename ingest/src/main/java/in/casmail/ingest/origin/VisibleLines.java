package in.casmail.ingest.origin;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;

/** Gathers characters into lines as a reader sees them: not blank, single-spaced, and without marks of quoting. */
final class VisibleLines {
    /** The rest of a longer line is dropped, which bounds the memory that any body needs. */
    private static final int MAX_LINE_LENGTH = 64 * 1024;

    private final Consumer<String> consumer;
    private final StringBuilder line = new StringBuilder();
    private boolean spacePending;

    VisibleLines(Consumer<String> consumer) {
        this.consumer = consumer;
    }

    void readPlainText(Reader text) throws IOException {
        char[] block = new char[2048];
        for (int count = text.read(block); count >= 0; count = text.read(block)) {
            for (int at = 0; at < count; at++) {
                if (block[at] == '\n' || block[at] == '\r') {
                    endLine();
                } else {
                    append(block[at]);
                }
            }
        }
        endLine();
    }

    void append(char character) {
        if (Character.isWhitespace(character) || Character.isSpaceChar(character)) {
            spacePending = !line.isEmpty();
            return;
        }
        boolean quoteMark = character == '>' && line.isEmpty();
        if (quoteMark || isInvisibleMark(character) || line.length() >= MAX_LINE_LENGTH) {
            return;
        }
        if (spacePending) {
            line.append(' ');
            spacePending = false;
        }
        line.append(character);
    }

    void endLine() {
        if (!line.isEmpty()) {
            consumer.accept(line.toString());
        }
        line.setLength(0);
        spacePending = false;
    }

    /** The zero that ends a text in {@code winmail.dat}, the byte-order mark, and the marks of line breaking and direction. */
    private static boolean isInvisibleMark(char character) {
        return switch (character) {
            case 0, 0xFEFF, 0x00AD, 0x200B, 0x2060, 0x061C, 0x200E, 0x200F -> true;
            default -> (character >= 0x202A && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
        };
    }
}
