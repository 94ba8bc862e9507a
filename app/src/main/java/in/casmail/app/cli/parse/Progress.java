package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Standard error: a line of progress that erases itself, and messages that stay. */
final class Progress {
    private static final String ERASE_LINE = "\r\u001B[K";
    private static final int LONGEST_NAME = 50;

    private final PrintWriter err;
    private final boolean wanted;
    private boolean isShown;

    Progress(PrintWriter err, boolean wanted) {
        this.err = err;
        this.wanted = wanted;
    }

    void show(int number, int count, Path file) {
        if (!wanted) {
            return;
        }
        // A line that wraps could not be erased.
        String name = Printable.line(file.toString());
        String end = name.length() > LONGEST_NAME ? "..." + name.substring(name.length() - LONGEST_NAME) : name;
        err.print("Parsing " + number + " of " + count + ": " + end);
        err.flush();
        isShown = true;
    }

    void erase() {
        if (isShown) {
            err.print(ERASE_LINE);
            err.flush();
            isShown = false;
        }
    }

    void say(String message) {
        erase();
        err.println(Printable.line(message));
        err.flush();
    }
}
