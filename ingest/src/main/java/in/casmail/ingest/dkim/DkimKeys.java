package in.casmail.ingest.dkim;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.xbill.DNS.DClass;
import org.xbill.DNS.ExtendedResolver;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Resolver;
import org.xbill.DNS.Section;
import org.xbill.DNS.SimpleResolver;
import org.xbill.DNS.TXTRecord;
import org.xbill.DNS.TextParseException;
import org.xbill.DNS.Type;

/** The public keys that issuers publish in DNS. Answers are cached, and failures are not. Thread-safe. */
public final class DkimKeys {
    private static final Duration KEY_KEPT_FOR = Duration.ofHours(1);
    private static final Duration ABSENCE_KEPT_FOR = Duration.ofMinutes(1);
    private static final int MAX_CACHED_NAMES = 1_000;

    private final Optional<InetSocketAddress> server;
    private final Duration timeout;
    private final LoadingCache<String, List<String>> recordsByName;

    /** With no server, it asks those of the system. */
    public DkimKeys(Optional<InetSocketAddress> server, Duration timeout, Clock clock) {
        this.server = server;
        this.timeout = timeout;
        recordsByName = Caffeine.newBuilder()
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .maximumSize(MAX_CACHED_NAMES)
                .expireAfter(Expiry.creating(
                        (String name, List<String> records) -> records.isEmpty() ? ABSENCE_KEPT_FOR : KEY_KEPT_FOR))
                .build(this::lookUp);
    }

    /**
     * The TXT records of a key; none when it does not exist.
     *
     * @throws IOException when DNS cannot say
     */
    List<String> records(String selector, String domain) throws IOException {
        try {
            return recordsByName.get((selector + "._domainkey." + domain).toLowerCase(Locale.ROOT));
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private List<String> lookUp(String name) {
        try {
            var question = org.xbill.DNS.Record.newRecord(Name.fromString(name, Name.root), Type.TXT, DClass.IN);
            Message answer = resolver().send(Message.newQuery(question));
            if (answer.getRcode() != Rcode.NOERROR && answer.getRcode() != Rcode.NXDOMAIN) {
                throw new IOException("DNS answered " + Rcode.string(answer.getRcode()));
            }
            return answer.getSection(Section.ANSWER).stream()
                    .filter(TXTRecord.class::isInstance)
                    .map(record -> joined((TXTRecord) record))
                    .toList();
        } catch (TextParseException notAName) {
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private Resolver resolver() {
        if (server.isPresent()) {
            var resolver = new SimpleResolver(server.get());
            resolver.setTimeout(timeout);
            return resolver;
        }
        var system = new ExtendedResolver();
        system.setTimeout(timeout);
        // Each server gets a share of the time, so that a dead one does not hide the next.
        for (Resolver each : system.getResolvers()) {
            each.setTimeout(timeout.dividedBy(system.getResolvers().length));
        }
        return system;
    }

    /** A key is longer than the 255 bytes of one TXT string. */
    private static String joined(TXTRecord record) {
        return record.getStringsAsByteArrays().stream()
                .map(bytes -> new String(bytes, US_ASCII))
                .collect(joining());
    }
}
