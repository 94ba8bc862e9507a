package in.casmail.client.terminal;

import java.io.InputStream;
import java.io.OutputStream;

/** Standard input and output as bytes, and whether a person is at their other end. */
public interface Stdio {
    InputStream in();

    /** Unlike {@code System.out}, it throws when the reader has gone or the disk is full. */
    OutputStream out();

    boolean inIsTerminal();

    boolean outIsTerminal();

    static Stdio ofProcess() {
        return new SystemTerminal();
    }
}
