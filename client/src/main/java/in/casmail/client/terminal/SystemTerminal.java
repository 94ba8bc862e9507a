package in.casmail.client.terminal;

import java.io.BufferedReader;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The process's own terminal and streams. Java 17 has a console only while both input and output are terminals, so for
 * {@code casmail parse a.pdf | jq} this falls back on the POSIX tools.
 */
@SuppressWarnings("SystemConsoleNull") // On Java 17, null is how a missing console shows.
public final class SystemTerminal implements Terminal, Stdio {
    private static final Path CONTROLLING_TERMINAL = Path.of("/dev/tty");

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
        return System.console() != null || succeeds("test -t 0");
    }

    @Override
    public boolean outIsTerminal() {
        return System.console() != null || succeeds("test -t 1");
    }

    @Override
    public boolean showsErrors() {
        return !"dumb".equals(System.getenv("TERM")) && succeeds("test -t 2");
    }

    @Override
    public String askSecret(String prompt) {
        Console console = System.console();
        if (console != null) {
            char[] typed = console.readPassword("%s", prompt);
            return typed == null ? "" : new String(typed);
        }
        return succeeds("test -t 0 && stty -echo") ? askAndRestoreEcho(prompt) : "";
    }

    private static String askAndRestoreEcho(String prompt) {
        var onInterrupt = new Thread(() -> succeeds("stty echo"));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        Charset charset = Charset.defaultCharset();
        try (OutputStream screen = Files.newOutputStream(CONTROLLING_TERMINAL, StandardOpenOption.WRITE)) {
            screen.write(prompt.getBytes(charset));
            String typed = new BufferedReader(new InputStreamReader(System.in, charset)).readLine();
            screen.write('\n');
            return typed == null ? "" : typed;
        } catch (IOException e) {
            return "";
        } finally {
            succeeds("stty echo");
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
    }

    /** False too where there is no shell, as on Windows. */
    private static boolean succeeds(String command) {
        try {
            Process shell = new ProcessBuilder("sh", "-c", command).inheritIO().start();
            return shell.waitFor() == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
