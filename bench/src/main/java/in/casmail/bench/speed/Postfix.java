package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Program;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A private instance of Postfix on loopback. It asks no DNS, queues each mail durably, and then discards it. */
final class Postfix implements AutoCloseable {
    private static final Path COMMAND = Path.of("/usr/sbin/postfix");

    private static final String MAIN_CF = """
            compatibility_level = 3.6
            queue_directory = %1$s/queue
            data_directory = %1$s/data
            maillog_file_prefixes = %1$s
            maillog_file = %1$s/log
            myhostname = baseline.localhost
            inet_interfaces = 127.0.0.1
            inet_protocols = ipv4
            mynetworks = 127.0.0.0/8
            mydestination =
            alias_maps =
            alias_database =
            default_transport = discard:baseline
            smtpd_peername_lookup = no
            smtp_dns_support_level = disabled
            # Or it would pause for a second whenever mail arrives faster than it leaves.
            in_flow_delay = 0
            """;

    private static final String MASTER_CF = """
            127.0.0.1:%d inet n - n - - smtpd
            cleanup unix n - n - 0 cleanup
            qmgr unix n - n 300 1 qmgr
            rewrite unix - - n - - trivial-rewrite
            bounce unix - - n - 0 bounce
            defer unix - - n - 0 bounce
            trace unix - - n - 0 bounce
            proxymap unix - - n - - proxymap
            discard unix - - n - - discard
            anvil unix - - n - 1 anvil
            postlog unix-dgram n - n - 1 postlogd
            """;

    private final Path folder;
    private final Path config;
    private final int port;

    Postfix(Path folder) throws IOException, InterruptedException {
        check(Program.AS_ROOT && Files.exists(COMMAND), "This row needs root and Debian's package postfix");
        this.folder = folder;
        config = Files.createDirectories(folder.resolve("config"));
        port = Lab.freePort();
        Files.createDirectory(folder.resolve("queue"));
        Files.writeString(config.resolve("main.cf"), MAIN_CF.formatted(folder));
        Files.writeString(config.resolve("master.cf"), MASTER_CF.formatted(port));
        new Program(COMMAND, "-c", config, "start").output();
    }

    InetSocketAddress smtp() {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }

    /** The mails that have been through its queue. */
    long discarded() throws IOException {
        try (Stream<String> lines = Files.lines(folder.resolve("log"))) {
            return lines.filter(line -> line.contains("status=sent")).count();
        }
    }

    @Override
    public void close() throws IOException, InterruptedException {
        new Program(COMMAND, "-c", config, "stop").output();
    }
}
