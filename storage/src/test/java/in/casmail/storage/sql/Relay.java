package in.casmail.storage.sql;

import in.casmail.storage.Threads;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** Passes connections on to a port on loopback, until it goes silent as a cut network does: without closing any. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final AtomicLong bytesLeft = new AtomicLong(Long.MAX_VALUE);

    Relay(int port) throws IOException {
        Threads.start("relay", () -> {
            try {
                while (true) {
                    Socket client = listener.accept();
                    var server = new Socket(InetAddress.getLoopbackAddress(), port);
                    sockets.addAll(List.of(client, server));
                    Threads.start("relay-up", () -> pass(client, server));
                    Threads.start("relay-down", () -> pass(server, client));
                }
            } catch (IOException e) {
                // Closed.
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    void goSilentAfter(long bytes) {
        bytesLeft.set(bytes);
    }

    boolean isSilent() {
        return bytesLeft.get() <= 0;
    }

    private void pass(Socket from, Socket to) {
        byte[] block = new byte[4_096];
        try {
            to.setTcpNoDelay(true);
            for (int count; (count = from.getInputStream().read(block)) > 0; ) {
                if (bytesLeft.getAndAdd(-count) > 0) {
                    to.getOutputStream().write(block, 0, count);
                }
            }
            if (!isSilent()) {
                to.close();
            }
        } catch (IOException e) {
            // Closed.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
