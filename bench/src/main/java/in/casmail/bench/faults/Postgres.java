package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A private PostgreSQL server on loopback, with its durable defaults. */
final class Postgres implements AutoCloseable {
    private static final Path INSTALLED = Path.of("/usr/lib/postgresql");
    private static final String SYSTEM_USER = "postgres";
    private static final String NAME = "casmail";

    private final Path tools = newestTools();
    private final int port = Lab.freePort();
    private final Path folder;
    private final Path data;

    /** How a server goes down. {@code IMMEDIATE} writes no checkpoint, so the next start recovers as from a crash. */
    enum Stop {
        FAST,
        IMMEDIATE
    }

    /** Started, with no database yet. */
    Postgres(Path folder) throws IOException, InterruptedException {
        this.folder = Files.createDirectory(folder);
        data = folder.resolve("data");
        if (Program.AS_ROOT) {
            new Program("chown", SYSTEM_USER, folder).output();
        }
        initialise();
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

    void createDatabase() throws IOException, InterruptedException {
        new Program(tools.resolve("createdb"), NAME).with(clientVariables()).output();
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + NAME + "?user=" + NAME;
    }

    /** Leads PostgreSQL's own tools here. */
    Map<String, String> clientVariables() {
        return Map.of("PGHOST", "127.0.0.1", "PGPORT", Integer.toString(port), "PGUSER", NAME);
    }

    void start() throws IOException, InterruptedException {
        String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=''";
        asServer(new Program(tools.resolve("pg_ctl"), "start", "-D", data, "-l", folder.resolve("log"), "-o", options));
    }

    void stop(Stop how) throws IOException, InterruptedException {
        asServer(new Program(
                tools.resolve("pg_ctl"), "stop", "-D", data, "-m", how.name().toLowerCase(Locale.ROOT)));
    }

    /** Comes back as a new server, with no database. */
    void loseEverything() throws IOException, InterruptedException {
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
