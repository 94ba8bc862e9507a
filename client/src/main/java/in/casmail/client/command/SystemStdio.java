package in.casmail.client.command;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The process's own streams. Java 17 has a console only while both are terminals, so a shell tells them apart. */
final class SystemStdio implements Stdio {
    @Override
    public InputStream in() {
        return System.in;
    }

    @Override
    public OutputStream out() {
        return new FileOutputStream(FileDescriptor.out);
    }

    @Override
    public boolean inIsTerminal() {
        return isTerminal(0);
    }

    @Override
    public boolean outIsTerminal() {
        return isTerminal(1);
    }

    private static boolean isTerminal(int descriptor) {
        try {
            return new ProcessBuilder("sh", "-c", "test -t " + descriptor)
                            .inheritIO()
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noShell) {
            return hasConsole();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @SuppressWarnings("SystemConsoleNull") // On Java 17, null is how a missing console shows.
    private static boolean hasConsole() {
        return System.console() != null;
    }
}
