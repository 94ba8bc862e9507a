package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Prints UTF-8 JSON as it is written, with the controls escaped that JSON's own rules leave alone. */
public final class JsonStream extends OutputStream {
    private static final int BLOCK = 8192;

    /** Writes one JSON value. */
    public interface Content {
        void writeTo(OutputStream json) throws IOException;
    }

    private final PrintWriter out;
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    private final CharBuffer text = CharBuffer.allocate(BLOCK);
    private int toSkip;

    private JsonStream(PrintWriter out, int toSkip) {
        this.out = out;
        this.toSkip = toSkip;
    }

    /** Prints the value and ends the line. */
    public static void print(Content content, PrintWriter out) {
        new JsonStream(out, 0).printLine(content);
    }

    /** As {@link #print}, for an object whose brace and first members have been printed already. */
    static void printRest(Content content, PrintWriter out) {
        new JsonStream(out, 1).printLine(content);
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) {
        int done = Math.min(toSkip, length);
        toSkip -= done;
        while (done < length) {
            int count = Math.min(length - done, bytes.remaining());
            bytes.put(source, offset + done, count).flip();
            done += count;
            // The bytes of a character that the block has cut stay for the next.
            decoder.decode(bytes, text, false);
            bytes.compact();
            out.write(Printable.json(text.flip().toString()));
            text.clear();
        }
    }

    private void printLine(Content content) {
        try {
            content.writeTo(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }
}
