package in.casmail.ingest.smtp;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How the SMTP server listens.
 *
 * @param certificate turns STARTTLS on
 * @param isProxy the peers that must start with a PROXY header; no other may
 */
public record SmtpSettings(
        InetSocketAddress address,
        String hostName,
        Optional<PemCertificate> certificate,
        Predicate<InetAddress> isProxy,
        Limits limits) {

    /**
     * What one client may use.
     *
     * @param idleTime how long a client may be silent
     * @param totalTime how long a connection may last
     */
    public record Limits(
            int recipients, int connections, int connectionsPerClient, Duration idleTime, Duration totalTime) {}
}
