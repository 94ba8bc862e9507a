package in.casmail.bench.rig;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A scratch folder and all that was started in it. Closing it, or Ctrl-C, stops them in the opposite order. */
public final class Lab implements AutoCloseable {
    private static final int FIRST_PORT = 20_000;
    private static final int PORTS = 10_000;
    private static final AtomicInteger NEXT_PORT = new AtomicInteger(new Random().nextInt(PORTS));

    private final Path folder;
    private final Path jar;
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private boolean succeeded;

    Lab(Path parent, Path jar) throws IOException {
        this.folder = Files.createTempDirectory(Files.createDirectories(parent), "casmail-lab-")
                .toRealPath();
        this.jar = jar;
        // Postfix and PostgreSQL work in here as users of their own.
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopAll));
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Path jar() {
        return jar;
    }

    public synchronized <T extends AutoCloseable> T add(T part) {
        started.push(part);
        return part;
    }

    /** Below the ports of outgoing connections, one of which could take it while its server restarts. */
    public static int freePort() throws IOException {
        for (int tried = 0; tried < PORTS; tried++) {
            int port = FIRST_PORT + NEXT_PORT.getAndIncrement() % PORTS;
            if (isFree(port)) {
                return port;
            }
        }
        throw new IOException("No port is free");
    }

    private static boolean isFree(int port) {
        try (var probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.isBound();
        } catch (IOException taken) {
            return false;
        }
    }

    public static void delete(Path folder) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(entry);
            }
        }
    }

    /** Without this, the folder and its logs are kept. */
    public void succeeded() {
        succeeded = true;
    }

    private synchronized void stopAll() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                System.err.println("Something in " + folder + " did not stop: " + e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        stopAll();
        if (succeeded) {
            delete(folder);
        } else {
            System.err.println("The logs are kept in " + folder);
        }
    }
}
