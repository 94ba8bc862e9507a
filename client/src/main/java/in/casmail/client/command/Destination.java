package in.casmail.client.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.casmail.client.command.ClientException.Kind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Standard output or a pager. Each write goes out at once. */
final class Destination implements AutoCloseable {
    private final OutputStream out;

    /** The reader has seen enough, as {@code head} does or someone who quits the pager. It is no failure. */
    static final class ReaderGone extends IOException {
        ReaderGone(IOException cause) {
            super(cause);
        }
    }

    Destination(OutputStream out) {
        this.out = out;
    }

    void print(String text) throws IOException {
        write(text.getBytes(UTF_8));
    }

    void println(String text) throws IOException {
        print(text + "\n");
    }

    void write(byte[] bytes) throws IOException {
        try {
            out.write(bytes);
            out.flush();
        } catch (IOException e) {
            // Java does not give the error number, only the system's words for it.
            if (out instanceof Pager
                    || String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw new ReaderGone(e);
            }
            throw new ClientException(Kind.FAILED, "Cannot write the result: " + e.getMessage());
        }
    }

    /** Waits until the user has left the pager. Standard output stays open. */
    @Override
    public void close() throws IOException {
        if (out instanceof Pager) {
            out.close();
        }
    }
}
