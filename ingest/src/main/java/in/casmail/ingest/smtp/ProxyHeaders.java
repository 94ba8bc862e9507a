package in.casmail.ingest.smtp;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Predicate;
import org.subethamail.smtp.internal.proxy.ProxyHandler;
import org.subethamail.smtp.internal.proxy.ProxyProtocolV1V2Handler;
import org.subethamail.smtp.server.Session;

/**
 * Reads the PROXY header of the peers that must send one. Version 2 is read here: the library fails on a length of 128
 * or more, which the extensions of cloud balancers reach.
 */
final class ProxyHeaders implements ProxyHandler {
    private static final byte[] VERSION_2_SIGNATURE = "\r\n\r\n\0\r\nQUIT\n".getBytes(US_ASCII);
    private static final int LOCAL_COMMAND = 0x20;
    private static final int PROXY_COMMAND = 0x21;
    private static final int IPV4_FAMILY = 1;
    private static final int IPV6_FAMILY = 2;
    private static final ProxyResult MALFORMED = new ProxyResult(421, "4.5.0 The PROXY header is malformed.");

    private final Predicate<InetAddress> isProxy;

    ProxyHeaders(Predicate<InetAddress> isProxy) {
        this.isProxy = isProxy;
    }

    @Override
    public ProxyResult handle(InputStream in, OutputStream out, Session session) throws IOException {
        if (!isProxy.test(session.getRealRemoteAddress().getAddress())) {
            return ProxyResult.NOP;
        }
        in.mark(VERSION_2_SIGNATURE.length);
        byte[] start = in.readNBytes(VERSION_2_SIGNATURE.length);
        if (start.length == 0) {
            // A balancer's health check hangs up without a word, which the library would log as an error.
            return ProxyResult.FAIL;
        }
        if (Arrays.equals(start, VERSION_2_SIGNATURE)) {
            return readVersion2(new DataInputStream(in));
        }
        in.reset();
        return ProxyProtocolV1V2Handler.INSTANCE.handle(in, out, session);
    }

    private static ProxyResult readVersion2(DataInputStream in) throws IOException {
        int command = in.readUnsignedByte();
        int family = in.readUnsignedByte() >> 4;
        byte[] rest = new byte[in.readUnsignedShort()];
        in.readFully(rest);
        if (command != PROXY_COMMAND) {
            return command == LOCAL_COMMAND ? ProxyResult.NOP : MALFORMED;
        }
        return switch (family) {
            case IPV4_FAMILY -> client(rest, 4);
            case IPV6_FAMILY -> client(rest, 16);
            default -> ProxyResult.NOP;
        };
    }

    /** The client's address, the server's, and then their ports. */
    private static ProxyResult client(byte[] endpoints, int addressBytes) throws IOException {
        if (endpoints.length < 2 * (addressBytes + Short.BYTES)) {
            return MALFORMED;
        }
        InetAddress address = InetAddress.getByAddress(Arrays.copyOf(endpoints, addressBytes));
        int port = Short.toUnsignedInt(ByteBuffer.wrap(endpoints).getShort(2 * addressBytes));
        return new ProxyResult(new InetSocketAddress(address, port));
    }
}
