package in.casmail.bench.faults;

import in.casmail.bench.rig.Lab;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A way to a server on loopback that can go silent: it then passes on no byte, no new connection and no hang-up, until
 * it speaks again. The kernel still answers keepalives, so neither side learns of the silence from TCP.
 */
final class Relay implements AutoCloseable {
    private static final int BACKLOG = 256;

    private final int serverPort;
    private final ServerSocket listener = new ServerSocket(Lab.freePort(), BACKLOG, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private volatile CountDownLatch silence = new CountDownLatch(0);

    Relay(int serverPort) throws IOException {
        this.serverPort = serverPort;
        threads.execute(this::accept);
    }

    int port() {
        return listener.getLocalPort();
    }

    /** Whether the server's connection from that port is one of the relay's. */
    boolean connectsFrom(int clientPort) {
        return sockets.stream().anyMatch(socket -> socket.getLocalPort() == clientPort);
    }

    void goSilent() {
        silence = new CountDownLatch(1);
    }

    /** What was held back now arrives. */
    void speakAgain() {
        silence.countDown();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void accept() {
        try {
            while (true) {
                Socket client = listener.accept();
                threads.execute(() -> connect(client));
            }
        } catch (IOException closed) {
            // The scenario is over.
        }
    }

    private void connect(Socket client) {
        try (client) {
            silence.await();
            var server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
            threads.execute(() -> pump(server, client));
            pump(client, server);
        } catch (IOException serverIsDown) {
            // The client finds its connection closed.
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void pump(Socket from, Socket to) {
        sockets.add(from);
        byte[] block = new byte[16 * 1024];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            for (int count = readAudibly(from, block); count >= 0; count = readAudibly(from, block)) {
                to.getOutputStream().write(block, 0, count);
            }
        } catch (IOException hungUp) {
            // Either side may.
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        } finally {
            sockets.remove(from);
        }
    }

    /** Returns, or throws, only while the relay speaks. */
    private int readAudibly(Socket from, byte[] block) throws IOException, InterruptedException {
        try {
            return from.getInputStream().read(block);
        } finally {
            silence.await();
        }
    }
}
