package in.casmail.bench.rig;

import static in.casmail.bench.rig.Checks.check;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A private PostgreSQL server on loopback, with its durable defaults. */
public final class Postgres implements AutoCloseable {
    private static final Path INSTALLED = Path.of("/usr/lib/postgresql");
    private static final String SYSTEM_USER = "postgres";
    private static final String NAME = "casmail";

    private final Path tools = newestTools();
    private final int port = Lab.freePort();
    private final Path folder;
    private final Path data;

    /** How a server goes down. {@code IMMEDIATE} writes no checkpoint, so the next start recovers as from a crash. */
    public enum Stop {
        FAST,
        IMMEDIATE
    }

    private Postgres(Path folder) throws IOException, InterruptedException {
        this.folder = Files.createDirectory(folder);
        data = folder.resolve("data");
        if (Program.AS_ROOT) {
            new Program("chown", SYSTEM_USER, folder).output();
        }
    }

    /** With no database yet. */
    static Postgres start(Path folder) throws IOException, InterruptedException {
        var server = new Postgres(folder);
        server.initialise();
        return server;
    }

    public static Postgres startReplica(Path folder, Postgres primary) throws IOException, InterruptedException {
        var server = new Postgres(folder);
        server.follow(primary);
        return server;
    }

    private static Path newestTools() throws IOException {
        check(Files.isDirectory(INSTALLED), "This scenario needs Debian's package postgresql");
        try (Stream<Path> versions = Files.list(INSTALLED)) {
            return versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
        }
    }

    private void initialise() throws IOException, InterruptedException {
        asServer(new Program(
                tools.resolve("initdb"), "-D", data, "-U", NAME, "--auth=trust", "--encoding=UTF8", "--no-locale"));
        start();
    }

    public void createDatabase() throws IOException, InterruptedException {
        new Program(tools.resolve("createdb"), NAME).with(clientVariables()).output();
    }

    public int port() {
        return port;
    }

    /** For the servers, or relays before them, at these ports. */
    public static String urlAt(int... ports) {
        String hosts = IntStream.of(ports).mapToObj(port -> "127.0.0.1:" + port).collect(joining(","));
        return "jdbc:postgresql://" + hosts + "/" + NAME + "?user=" + NAME;
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(urlAt(port));
    }

    /** Throws away what this stopped server holds, and starts it as a read-only streaming replica. */
    public void follow(Postgres primary) throws IOException, InterruptedException {
        if (Files.exists(data)) {
            Lab.delete(data);
        }
        asServer(new Program(tools.resolve("pg_basebackup"), "-D", data, "--write-recovery-conf", "--checkpoint=fast")
                .with(primary.clientVariables()));
        start();
    }

    public void promote() throws IOException, InterruptedException {
        asServer(new Program(tools.resolve("pg_ctl"), "promote", "-D", data));
    }

    /** Of the server and of those of its sessions that are still open. */
    public Duration cpuTime() throws IOException {
        long pid = Long.parseLong(
                Files.readAllLines(data.resolve("postmaster.pid")).get(0));
        ProcessHandle server = ProcessHandle.of(pid).orElseThrow();
        return server.children().map(Daemon::cpuTimeOf).reduce(Daemon.cpuTimeOf(server), Duration::plus);
    }

    /** Leads PostgreSQL's own tools here. */
    public Map<String, String> clientVariables() {
        return Map.of("PGHOST", "127.0.0.1", "PGPORT", Integer.toString(port), "PGUSER", NAME);
    }

    public void start() throws IOException, InterruptedException {
        String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=''";
        asServer(new Program(tools.resolve("pg_ctl"), "start", "-D", data, "-l", folder.resolve("log"), "-o", options));
    }

    public void stop(Stop how) throws IOException, InterruptedException {
        asServer(new Program(
                tools.resolve("pg_ctl"), "stop", "-D", data, "-m", how.name().toLowerCase(Locale.ROOT)));
    }

    /** Comes back as a new server, with no database. */
    public void loseEverything() throws IOException, InterruptedException {
        stop(Stop.IMMEDIATE);
        Lab.delete(data);
        initialise();
    }

    private static void asServer(Program program) throws IOException, InterruptedException {
        program.notAsRoot(SYSTEM_USER).output();
    }

    @Override
    public void close() throws IOException, InterruptedException {
        if (Files.exists(data.resolve("postmaster.pid"))) {
            stop(Stop.IMMEDIATE);
        }
    }
}
