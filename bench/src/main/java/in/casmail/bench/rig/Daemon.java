package in.casmail.bench.rig;

import static in.casmail.bench.rig.Checks.await;
import static in.casmail.bench.rig.Checks.check;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A child process that can be killed and started again. What it prints is added to one log. */
public final class Daemon implements AutoCloseable {
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(90);

    private final Program program;
    private final Path log;
    private volatile @Nullable Process process;
    private boolean closed;
    private Duration cpuTimeOfKilled = Duration.ZERO;

    public Daemon(Program program, Path log) {
        this.program = program;
        this.log = log;
    }

    /** Does not wait for it to be ready. */
    public synchronized void start() throws IOException {
        check(!closed && !isAlive(), "Cannot start the writer of " + log + " now");
        process = program.start(log);
    }

    public boolean isAlive() {
        Process current = process;
        return current != null && current.isAlive();
    }

    public void awaitReady(Callable<Boolean> ready) throws Exception {
        await("the writer of " + log + " to be ready", Duration.ofMinutes(3), () -> {
            check(isAlive(), "A server ended; see " + log);
            return ready.call();
        });
    }

    /** Of the running process, and of all that {@link #kill} has ended. */
    public synchronized Duration cpuTime() {
        Process current = process;
        return current == null || !current.isAlive()
                ? cpuTimeOfKilled
                : cpuTimeOfKilled.plus(cpuTimeOf(current.toHandle()));
    }

    static Duration cpuTimeOf(ProcessHandle running) {
        return running.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    /** SIGKILL. */
    public synchronized void kill() {
        Process current = process;
        if (current != null) {
            cpuTimeOfKilled = cpuTime();
            current.destroyForcibly().onExit().join();
        }
    }

    /** SIGTERM. Returns the exit status. */
    public int terminate() throws InterruptedException {
        Process current = requireNonNull(process);
        current.destroy();
        check(current.waitFor(TIME_TO_STOP.toSeconds(), TimeUnit.SECONDS), "SIGTERM was ignored; see " + log);
        return current.exitValue();
    }

    @Override
    public synchronized void close() {
        closed = true;
        kill();
    }
}
