package in.casmail.client.command;

import in.casmail.client.terminal.Printable;
import java.io.IOException;

/** A call that did not succeed. Its message is for the user, and holds no secret. */
public final class ClientException extends IOException {
    private final Kind kind;

    /** What went wrong, with the exit code that says so. The codes are those of {@code casmail parse}. */
    enum Kind {
        /** No answer, or a server's fault: asking again may work. */
        UNAVAILABLE(1),
        FAILED(1),
        USAGE(2),
        MISMATCH(3),
        LOCKED(4),
        UNREADABLE(5);

        final int exitCode;

        Kind(int exitCode) {
            this.exitCode = exitCode;
        }
    }

    ClientException(Kind kind, String message) {
        super(Printable.line(message));
        this.kind = kind;
    }

    static ClientException usage(String message) {
        return new ClientException(Kind.USAGE, message);
    }

    Kind kind() {
        return kind;
    }

    public int exitCode() {
        return kind.exitCode;
    }
}
