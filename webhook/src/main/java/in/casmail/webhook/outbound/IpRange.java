package in.casmail.webhook.outbound;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A range of IP addresses in CIDR notation. */
public final class IpRange {
    /** Only literals, so that reading a range never asks DNS. */
    private static final Pattern FORM = Pattern.compile(
            "(?:((?:(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)(?:\\.(?=\\d)|(?=/|$))){4})|([\\p{XDigit}.]*:[\\p{XDigit}:.]+))(?:/(\\d{1,3}))?");

    private final byte[] network;
    private final int prefixBits;

    private IpRange(byte[] network, int prefixBits) {
        this.network = network;
        this.prefixBits = prefixBits;
    }

    /** Reads {@code 10.0.0.0/8}, {@code fd00::/8} or a single address. */
    public static IpRange parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        var malformed =
                new IllegalArgumentException("'" + text + "' is not an IP range such as 10.0.0.0/8 or fd00::/8");
        if (!form.matches()) {
            throw malformed;
        }
        try {
            String literal = form.group(1) == null ? "[" + form.group(2) + "]" : form.group(1);
            byte[] network = InetAddress.getAllByName(literal)[0].getAddress();
            int allBits = network.length * Byte.SIZE;
            int prefixBits = form.group(3) == null ? allBits : Integer.parseInt(form.group(3));
            if (prefixBits > allBits) {
                throw malformed;
            }
            return new IpRange(network, prefixBits);
        } catch (UnknownHostException e) {
            throw malformed;
        }
    }

    public static List<IpRange> parseAll(String... ranges) {
        return Stream.of(ranges).map(IpRange::parse).toList();
    }

    byte[] network() {
        return network.clone();
    }

    public boolean contains(byte[] address) {
        if (address.length != network.length) {
            return false;
        }
        for (int bit = 0; bit < prefixBits; bit++) {
            int mask = 0x80 >> (bit % Byte.SIZE);
            if ((address[bit / Byte.SIZE] & mask) != (network[bit / Byte.SIZE] & mask)) {
                return false;
            }
        }
        return true;
    }
}
