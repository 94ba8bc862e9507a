package in.casmail.client.command;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes to {@code $PAGER}, which starts at the first write, so that an early error is not hidden behind it. */
final class Pager extends OutputStream {
    private static final String DEFAULT = "if command -v less >/dev/null; then less; else cat; fi";
    private static final Set<Integer> COULD_NOT_RUN = Set.of(126, 127);

    private final Map<String, String> environment;
    private @Nullable Process process;

    Pager(Map<String, String> environment) {
        this.environment = environment;
    }

    /** An empty {@code PAGER} turns paging off, and so does a system without a shell to start it. */
    static boolean isWanted(Map<String, String> environment) {
        return !environment.getOrDefault("PAGER", DEFAULT).isBlank()
                && !"dumb".equals(environment.get("TERM"))
                && Files.isExecutable(Path.of("/bin/sh"));
    }

    @Override
    public void write(int oneByte) throws IOException {
        input().write(oneByte);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        input().write(bytes, offset, length);
    }

    @Override
    public void flush() throws IOException {
        input().flush();
    }

    private OutputStream input() throws IOException {
        if (process == null) {
            process = start();
        }
        return process.getOutputStream();
    }

    private Process start() throws IOException {
        // Ctrl-C reaches the shell, the pager and us. The pager has the terminal, so the other two must outlast it.
        var builder = new ProcessBuilder("/bin/sh", "-c", "trap : INT; " + environment.getOrDefault("PAGER", DEFAULT))
                .redirectOutput(Redirect.INHERIT)
                .redirectError(Redirect.INHERIT);
        // Leave at once if it fits the screen, keep colours, and do not clear the screen afterwards.
        builder.environment().put("LESS", environment.getOrDefault("LESS", "FRX"));
        Process started = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(started)));
        return started;
    }

    @Override
    public void close() throws ClientException {
        if (process != null && COULD_NOT_RUN.contains(finish(process))) {
            throw new ClientException(ClientException.Kind.FAILED, "Cannot run PAGER. Set it to cat to do without.");
        }
    }

    private static int finish(Process pager) {
        try {
            pager.getOutputStream().close();
        } catch (IOException quitEarly) {
            // What it did not read is not wanted.
        }
        return pager.onExit().join().exitValue();
    }
}
