package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;

/** Characters one at a time, with a look at the next, and without the lock that the JDK's readers take for each. */
public final class Lookahead {
    public static final int END = -1;

    private final Reader text;
    private final char[] block = new char[2048];
    private int position;
    private int limit;

    public Lookahead(Reader text) {
        this.text = text;
    }

    /** One character for each byte. */
    static Lookahead ofBytes(InputStream bytes) {
        return new Lookahead(new InputStreamReader(bytes, ISO_8859_1));
    }

    /** Consumes the next character if it is this one. */
    public boolean accept(char wanted) throws IOException {
        return peek() == wanted && next() == wanted;
    }

    public int next() throws IOException {
        return peek() == END ? END : block[position++];
    }

    public int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, text.read(block));
        }
        return position < limit ? block[position] : END;
    }
}
