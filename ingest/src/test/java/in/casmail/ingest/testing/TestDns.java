package in.casmail.ingest.testing;

import in.casmail.storage.Threads;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Section;
import org.xbill.DNS.TXTRecord;

/** A DNS server on loopback that knows only the TXT records it is given. */
public final class TestDns implements AutoCloseable {
    private static final String SERVER_FAILURE = "SERVFAIL";
    private static final int MAX_STRING_LENGTH = 255;

    private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    private final Map<String, String> records = new ConcurrentHashMap<>();
    private final List<String> questions = new CopyOnWriteArrayList<>();

    public TestDns() throws IOException {
        Threads.start("test-dns", this::serve);
    }

    public InetSocketAddress address() {
        return (InetSocketAddress) socket.getLocalSocketAddress();
    }

    public void publish(String name, String text) {
        records.put(name, text);
    }

    public void failFor(String name) {
        records.put(name, SERVER_FAILURE);
    }

    /** The names that were asked for, in order. Clearing the list starts afresh. */
    public List<String> questions() {
        return questions;
    }

    @Override
    public void close() {
        socket.close();
    }

    private void serve() {
        try {
            while (true) {
                var packet = new DatagramPacket(new byte[4096], 4096);
                socket.receive(packet);
                byte[] answer = answer(new Message(Arrays.copyOf(packet.getData(), packet.getLength())));
                socket.send(new DatagramPacket(answer, answer.length, packet.getSocketAddress()));
            }
        } catch (IOException closed) {
            close();
        }
    }

    private byte[] answer(Message query) {
        Name name = query.getQuestion().getName();
        questions.add(name.toString(true));
        var answer = new Message(query.getHeader().getID());
        answer.getHeader().setFlag(Flags.QR);
        answer.addRecord(query.getQuestion(), Section.QUESTION);
        String text = records.get(name.toString(true));
        if (text == null || text.equals(SERVER_FAILURE)) {
            answer.getHeader().setRcode(text == null ? Rcode.NXDOMAIN : Rcode.SERVFAIL);
        } else {
            List<String> strings = List.of(text.split("(?<=\\G.{" + MAX_STRING_LENGTH + "})", -1));
            answer.addRecord(new TXTRecord(name, DClass.IN, 300, strings), Section.ANSWER);
        }
        return answer.toWire();
    }
}
