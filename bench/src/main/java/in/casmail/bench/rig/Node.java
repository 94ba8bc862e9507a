package in.casmail.bench.rig;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;

/** {@code casmail serve} from the packaged jar, in a process of its own, on loopback. */
public final class Node {
    private final Daemon process;
    private final Api api;
    private final InetSocketAddress smtp;
    private final Path dataFolder;

    /** Not yet started. Its data folder is the lab's entry of that name. */
    public Node(Lab lab, String name, Map<String, String> settings) throws IOException {
        int httpPort = Lab.freePort();
        smtp = new InetSocketAddress(InetAddress.getLoopbackAddress(), Lab.freePort());
        dataFolder = lab.path(name);
        api = new Api(httpPort);
        // A killed node leaves its copy of SQLite's library in the temporary folder.
        Program serve = new Program(Program.JAVA, "-Djava.io.tmpdir=" + lab.path(""), "-jar", lab.jar(), "serve")
                .with(Map.of(
                        "CASMAIL_DATA_DIR",
                        dataFolder.toString(),
                        "CASMAIL_HTTP_PORT",
                        Integer.toString(httpPort),
                        "CASMAIL_SMTP_PORT",
                        Integer.toString(smtp.getPort()),
                        "CASMAIL_API_KEY",
                        Api.KEY,
                        "CASMAIL_RATE_LIMIT",
                        "0",
                        "CASMAIL_DNS_SERVER",
                        "127.0.0.1:" + Lab.freePort(),
                        "AWS_EC2_METADATA_DISABLED",
                        "true"))
                .with(settings);
        process = lab.add(new Daemon(serve, lab.path(name.replace('/', '-') + ".log")));
    }

    /** Returns when it is ready. */
    public Node start() throws Exception {
        process.start();
        awaitReady();
        return this;
    }

    public void awaitReady() throws Exception {
        process.awaitReady(api::isReady);
    }

    public Daemon process() {
        return process;
    }

    public Api api() {
        return api;
    }

    public InetSocketAddress smtp() {
        return smtp;
    }

    public Path dataFolder() {
        return dataFolder;
    }

    /** The embedded database, of a node that is stopped. */
    public Connection openDatabase() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + dataFolder.resolve("casmail.db"));
    }
}
