package in.casmail.ingest.imap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import in.casmail.storage.Threads;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Stands before a test's IMAP server, to record or change commands, hide capabilities, drop connections or speak TLS. */
final class ImapRelay implements AutoCloseable {
    final List<String> commands = new CopyOnWriteArrayList<>();
    final AtomicInteger connectionsEnded = new AtomicInteger();
    volatile Predicate<String> dropsAtCommand = command -> false;
    volatile Predicate<String> dropsAtAnswer = line -> false;
    volatile UnaryOperator<String> rewritesCommand = command -> command;
    volatile UnaryOperator<String> rewritesAnswer = line -> line;

    private final ServerSocket listener;
    private final int serverPort;

    ImapRelay(ServerSocket listener, int serverPort) {
        this.listener = listener;
        this.serverPort = serverPort;
        Threads.start("relay", this::accept);
    }

    int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = listener.accept();
                var server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
                Threads.start("relay-up", () -> {
                    pump(client, server, this::command);
                    connectionsEnded.incrementAndGet();
                });
                Threads.start("relay-down", () -> pump(server, client, this::answer));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private String command(String line) {
        commands.add(line);
        return dropsAtCommand.test(line) ? "" : rewritesCommand.apply(line);
    }

    private String answer(String line) {
        return dropsAtAnswer.test(line) ? "" : rewritesAnswer.apply(line);
    }

    /** An empty line ends both connections. */
    private static void pump(Socket from, Socket to, UnaryOperator<String> filter) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            var in = new BufferedInputStream(from.getInputStream());
            for (String line = filter.apply(line(in)); !line.isEmpty(); line = filter.apply(line(in))) {
                to.getOutputStream().write(line.getBytes(ISO_8859_1));
            }
        } catch (IOException ended) {
            // Either side may hang up.
        }
    }

    private static String line(InputStream in) throws IOException {
        var line = new StringBuilder();
        for (int next = in.read(); next >= 0; next = in.read()) {
            line.append((char) next);
            if (next == '\n') {
                break;
            }
        }
        return line.toString();
    }
}
