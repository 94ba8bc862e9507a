package in.casmail.app.settings;

import static in.casmail.app.settings.Checks.positive;
import static in.casmail.app.settings.Checks.require;
import static in.casmail.app.settings.Checks.within;

import in.casmail.ingest.smtp.PemCertificate;
import in.casmail.ingest.smtp.SmtpSettings;
import in.casmail.webhook.outbound.IpRange;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** The settings of the SMTP server. */
@SuppressWarnings("NullAway.Init") // picocli sets each field, from its default if need be.
public final class SmtpOptions {
    /** Each connection has a thread. */
    private static final int MOST_CONNECTIONS = 100_000;

    @Option(
            names = "--smtp-port",
            paramLabel = "PORT",
            defaultValue = "2525",
            description = "The SMTP port; 0 picks a free one.")
    private int port;

    @Option(
            names = "--smtp-hostname",
            paramLabel = "NAME",
            defaultValue = "",
            description = "The name in the SMTP greeting, if not the mail domain.")
    private String hostName;

    @Option(
            names = "--smtp-tls-cert",
            paramLabel = "FILE",
            defaultValue = "",
            description = "The PEM certificate chain for STARTTLS. It is reloaded when it changes.")
    private String certificateFile;

    @Option(
            names = "--smtp-tls-key",
            paramLabel = "FILE",
            defaultValue = "",
            description = "The PEM private key of that certificate.")
    private String keyFile;

    @Option(
            names = "--smtp-proxies",
            paramLabel = "CIDR,...",
            defaultValue = "",
            description = "The load balancers that send a PROXY header.")
    private String proxies;

    @Option(
            names = "--smtp-max-recipients",
            paramLabel = "N",
            defaultValue = "20",
            description = "The most recipients of a mail.")
    private int maxRecipients;

    @Option(
            names = "--smtp-max-connections",
            paramLabel = "N",
            defaultValue = "500",
            description = "The most SMTP connections in all.")
    private int maxConnections;

    @Option(
            names = "--smtp-max-connections-per-client",
            paramLabel = "N",
            defaultValue = "50",
            description = "The most SMTP connections from one IP address.")
    private int maxConnectionsPerClient;

    @Option(
            names = "--smtp-idle-timeout",
            paramLabel = "DURATION",
            defaultValue = "5m",
            description = "How long an SMTP client may be silent.")
    private Duration idleTimeout;

    @Option(
            names = "--smtp-total-timeout",
            paramLabel = "DURATION",
            defaultValue = "30m",
            description = "How long an SMTP connection may last.")
    private Duration totalTimeout;

    /** Throws {@link SettingsException} for a bad value. */
    public SmtpSettings settings(InetAddress bind, String domain) {
        require(hostName.matches("[\\w.-]*"), "CASMAIL_SMTP_HOSTNAME must be a host name, not " + hostName);
        var limits = new SmtpSettings.Limits(
                positive("CASMAIL_SMTP_MAX_RECIPIENTS", maxRecipients),
                within(1, MOST_CONNECTIONS, "CASMAIL_SMTP_MAX_CONNECTIONS", maxConnections),
                positive("CASMAIL_SMTP_MAX_CONNECTIONS_PER_CLIENT", maxConnectionsPerClient),
                positive("CASMAIL_SMTP_IDLE_TIMEOUT", idleTimeout),
                positive("CASMAIL_SMTP_TOTAL_TIMEOUT", totalTimeout));
        return new SmtpSettings(
                new InetSocketAddress(bind, within(0, Checks.HIGHEST_PORT, "CASMAIL_SMTP_PORT", port)),
                hostName.isEmpty() ? domain : hostName,
                certificate(),
                isProxy(),
                limits);
    }

    private Optional<PemCertificate> certificate() {
        String variables = "CASMAIL_SMTP_TLS_CERT and CASMAIL_SMTP_TLS_KEY";
        require(certificateFile.isEmpty() == keyFile.isEmpty(), variables + " must be set together");
        if (certificateFile.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new PemCertificate(Path.of(certificateFile), Path.of(keyFile)));
        } catch (IOException e) {
            throw new SettingsException(variables + ": cannot read " + e.getMessage());
        } catch (GeneralSecurityException e) {
            throw new SettingsException(variables + ": " + e.getMessage());
        }
    }

    private Predicate<InetAddress> isProxy() {
        List<IpRange> ranges = Checks.ranges("CASMAIL_SMTP_PROXIES", proxies);
        return peer -> ranges.stream().anyMatch(range -> range.contains(peer.getAddress()));
    }
}
