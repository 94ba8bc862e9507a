package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Streams the uuencoded files out of a text: each lies between a line {@code begin 644 name} and a line {@code end}. */
final class Uuencoded {
    /** Without its flag, the dot stops at the byte 0x85, which is part of many a letter in UTF-8. */
    private static final Pattern BEGIN = Pattern.compile("(?s)begin [0-7]{3,4} (.*+)");

    /** The rest of a longer line is dropped. One of data has at most 86 characters. */
    private static final int MAX_LINE_BYTES = 1024;

    /** A line of zeros that has lost its spaces is one character, so a text could swell thirtyfold in the spool. */
    private static final int MAX_SWELL_BYTES = 64 * 1024;

    private final Lookahead in;
    private final byte[] line = new byte[MAX_LINE_BYTES];
    private final byte[] decoded = new byte[63];
    private int length;

    Uuencoded(InputStream in) {
        this.in = Lookahead.ofBytes(in);
    }

    /** Goes to the next file, and gives its name as it is written. */
    Optional<String> nextName() throws IOException {
        do {
            if (length > 0 && line[0] == 'b') {
                Matcher begin = BEGIN.matcher(text());
                if (begin.matches()) {
                    length = 0;
                    return Optional.of(EncodedText.decode(begin.group(1)));
                }
            }
        } while (readLine());
        return Optional.empty();
    }

    /** False if the file breaks off before its end, or grows far beyond its text. */
    boolean decodeTo(OutputStream file) throws IOException {
        // A line may hold a single byte, and each write to the spool can be a system call.
        var out = new BufferedOutputStream(file);
        long swell = 0;
        while (swell <= MAX_SWELL_BYTES && readLine()) {
            if (!isData()) {
                out.flush();
                return text().strip().equals("end");
            }
            int count = sextet(0);
            for (int at = 0; at < count; at++) {
                int first = 1 + at / 3 * 4 + at % 3;
                decoded[at] = (byte) ((sextet(first) << 6 | sextet(first + 1)) >> (4 - 2 * (at % 3)));
            }
            out.write(decoded, 0, count);
            swell += count - length;
        }
        return false;
    }

    private boolean isData() {
        for (int at = 0; at < length; at++) {
            if (line[at] < ' ' || line[at] > '`') {
                return false;
            }
        }
        return true;
    }

    /** A space stands for zero, and mail systems strip spaces from the end of a line. */
    private int sextet(int at) {
        return at < length ? (line[at] - ' ') & 0x3F : 0;
    }

    private String text() {
        return new String(line, 0, length, ISO_8859_1);
    }

    private boolean readLine() throws IOException {
        length = 0;
        for (int next = in.next(); next != Lookahead.END; next = in.next()) {
            if (next == '\n') {
                return true;
            }
            if (next != '\r' && length < line.length) {
                line[length++] = (byte) next;
            }
        }
        return length > 0;
    }
}
