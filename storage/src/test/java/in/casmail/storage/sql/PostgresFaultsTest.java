package in.casmail.storage.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import in.casmail.storage.StorageException;
import in.casmail.storage.Threads;
import in.casmail.storage.testing.TestPostgres;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Test;

class PostgresFaultsTest {
    /** The limits in their own proportions, but short. */
    private static final String QUICKLY =
            "&options=-c%20lock_timeout=400%20-c%20idle_in_transaction_session_timeout=1500";

    private static final String TAKE_THE_ROW = "UPDATE installation SET value = ? WHERE name = 'row'";

    @Test
    void everySessionHasTheServerEndItWhenItFallsSilent() throws Exception {
        String url = TestPostgres.newDatabase();
        run(url, "ALTER DATABASE " + nameOf(url) + " SET tcp_keepalives_count = 2");
        String query = """
                SELECT string_agg(name || '=' || setting, ' ' ORDER BY name COLLATE "C") FROM pg_settings
                WHERE name ~ '^(idle_|lock_timeout|tcp_)'""";
        String limits = "idle_in_transaction_session_timeout=15000 idle_session_timeout=40000 lock_timeout=5000"
                + " tcp_keepalives_count=2 tcp_keepalives_idle=15 tcp_keepalives_interval=5";

        try (var database = new PostgresDatabase(url, 2);
                Connection session = database.openSession();
                ResultSet row = session.createStatement().executeQuery(query)) {
            row.next();

            assertThat(row.getString(1)).startsWith(limits);
            assertThat(text(database, query)).startsWith(limits);
        }
    }

    @Test
    void aNodeCutOffInATransactionLosesItsRowsAndSoDoItsWaitingSessions() throws Exception {
        withANodeBehindARelay((cutOff, relay, healthy) -> {
            var holding = new CountDownLatch(1);
            inBackground(() -> cutOff.update(sql -> {
                sql.execute(TAKE_THE_ROW, "never committed");
                holding.countDown();
                patiently().until(() -> {
                    sql.execute("SELECT 1");
                    return false;
                });
            }));
            holding.await();
            for (int waiter = 0; waiter < 3; waiter++) {
                inBackground(() -> {
                    while (!relay.isSilent()) {
                        assertThatThrownBy(() -> cutOff.update(sql -> sql.execute(TAKE_THE_ROW, "waiting")))
                                .isInstanceOf(StorageException.class);
                    }
                });
            }
            patiently()
                    .until(() -> !text(healthy, "SELECT count(*) FROM pg_locks WHERE NOT granted")
                            .equals("0"));
            relay.goSilentAfter(0);
        });
    }

    @Test
    void soDoesANodeCutOffInTheMiddleOfAStatement() throws Exception {
        withANodeBehindARelay((cutOff, relay, healthy) -> {
            inBackground(() -> cutOff.update(sql -> {
                sql.execute(TAKE_THE_ROW, "never committed");
                relay.goSilentAfter(20_000);
                sql.execute("INSERT INTO installation (name, value) VALUES ('large', ?)", "x".repeat(100_000));
            }));
            patiently().until(relay::isSilent);
        });
    }

    /** After the cut, the healthy node must get the row, and leave no session waiting for it meanwhile. */
    private static void withANodeBehindARelay(Cut cut) throws Exception {
        String url = TestPostgres.newDatabase() + QUICKLY;
        int port = uriOf(url).getPort();
        try (var healthy = new PostgresDatabase(url, 2);
                var relay = new Relay(port)) {
            healthy.update(sql -> sql.execute("INSERT INTO installation (name, value) VALUES ('row', '')"));
            try (var cutOff = new PostgresDatabase(url.replace(":" + port, ":" + relay.port()), 4);
                    relay) {
                cut.make(cutOff, relay, healthy);

                patiently()
                        .ignoreException(StorageException.class)
                        .until(() -> healthy.write(sql -> sql.execute(TAKE_THE_ROW, "healthy")) == 1);

                assertThat(text(healthy, "SELECT value FROM installation WHERE name = 'row'"))
                        .isEqualTo("healthy");
                assertThat(text(healthy, "SELECT count(*) FROM pg_locks WHERE NOT granted"))
                        .isEqualTo("0");
            }
        }
    }

    @Test
    void withTwoHostsWritesFollowTheOneThatTakesThem() throws Exception {
        String second = TestPostgres.newDatabase();
        String name = nameOf(second);
        try (EmbeddedPostgres firstServer = TestPostgres.startServer()) {
            String firstHost = "127.0.0.1:" + firstServer.getPort();
            String admin = "jdbc:postgresql://" + firstHost + "/postgres?user=postgres";
            String both = second.replace("//", "//" + firstHost + ",");
            run(admin, "CREATE DATABASE " + name);

            try (var running = new PostgresDatabase(both, 2);
                    var firstOnly = new PostgresDatabase(admin.replace("/postgres?", "/" + name + "?"), 2)) {
                assertThat(portWrittenTo(running)).isEqualTo(firstServer.getPort());
                firstOnly.check();
                run(admin, "ALTER SYSTEM SET default_transaction_read_only = on");
                run(admin, "SELECT pg_reload_conf()");

                patiently()
                        .untilAsserted(
                                () -> assertThatThrownBy(firstOnly::check).hasMessageContaining("read-only"));
                try (var started = new PostgresDatabase(both, 2)) {
                    assertThat(portWrittenTo(started)).isEqualTo(uriOf(second).getPort());
                }
                patiently()
                        .ignoreException(StorageException.class)
                        .until(() -> portWrittenTo(running) == uriOf(second).getPort());
            }
        }
    }

    @Test
    void aServerThatIsTooOldIsNamed() {
        PostgresServer.requireSupported(12);

        assertThatThrownBy(() -> PostgresServer.requireSupported(11))
                .hasMessage("This is PostgreSQL 11, and casmail needs 12 or later");
    }

    private static int portWrittenTo(Database database) {
        return database.write(sql -> {
            sql.execute(TAKE_THE_ROW, "");
            return sql.select("SELECT inet_server_port()").mapTo(int.class).one();
        });
    }

    private static ConditionFactory patiently() {
        return await().atMost(Duration.ofSeconds(45)).pollInSameThread();
    }

    private static void inBackground(Runnable doomed) {
        Threads.start("cut-off", new FutureTask<>(doomed, null));
    }

    private static String text(Database database, String query) {
        return database.read(sql -> sql.select(query).mapTo(String.class).one());
    }

    private static void run(String url, String command) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    private static URI uriOf(String url) {
        return URI.create(url.substring("jdbc:".length()));
    }

    private static String nameOf(String url) {
        return uriOf(url).getPath().substring(1);
    }

    private interface Cut {
        void make(Database cutOff, Relay relay, Database healthy) throws Exception;
    }
}
