package in.casmail.webhook.outbound;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hc.client5.http.DnsResolver;

/**
 * Resolves a host to only those addresses that may be reached. The client connects to exactly what this returns, for
 * names and literals alike, so a name cannot change its address between the check and its use.
 */
public final class TargetGuard implements DnsResolver {
    public static final List<IpRange> LOOPBACK = IpRange.parseAll("127.0.0.0/8", "::1");

    private static final List<IpRange> UNICAST = IpRange.parseAll("0.0.0.0/0", "2000::/3");

    /** From IANA's special-purpose registries (RFC 6890), with multicast, and the tunnels that wrap an IPv4 address. */
    private static final List<IpRange> NOT_PUBLIC = IpRange.parseAll(
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.0.2.0/24",
            "192.88.99.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "198.51.100.0/24",
            "203.0.113.0/24",
            "224.0.0.0/3",
            "2001::/23",
            "2001:db8::/32",
            "2002::/16",
            "3fff::/20");

    /** How a network with only IPv6 reaches IPv4 (RFC 6052); the last four bytes are the real target. */
    private static final IpRange NAT64 = IpRange.parse("64:ff9b::/96");

    private final Resolver resolver;
    private final List<IpRange> privateTargets;

    /** Looks a host up. Thread-safe. */
    public interface Resolver {
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    /** The host has addresses, but none that may be reached. */
    static final class RefusedException extends UnknownHostException {}

    public TargetGuard(Resolver resolver, List<IpRange> privateTargets) {
        this.resolver = resolver;
        this.privateTargets = privateTargets;
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] allowed = Stream.of(resolver.resolve(host))
                .filter(address -> allows(address.getAddress()))
                .toArray(InetAddress[]::new);
        if (allowed.length == 0) {
            throw new RefusedException();
        }
        return allowed;
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }

    /** True only where no look-up is needed to tell: for an IP address, and for {@code localhost}. */
    public boolean isSureToRefuse(String host) {
        List<String> literals = host.equalsIgnoreCase("localhost")
                ? List.of("127.0.0.1", "::1")
                : List.of(host.replaceAll("[\\[\\]]", ""));
        try {
            return literals.stream()
                    .noneMatch(literal -> allows(IpRange.parse(literal).network()));
        } catch (IllegalArgumentException aName) {
            return false;
        }
    }

    private boolean allows(byte[] address) {
        if (NAT64.contains(address)) {
            return allows(Arrays.copyOfRange(address, 12, 16));
        }
        return within(privateTargets, address) || (within(UNICAST, address) && !within(NOT_PUBLIC, address));
    }

    private static boolean within(List<IpRange> ranges, byte[] address) {
        return ranges.stream().anyMatch(range -> range.contains(address));
    }
}
