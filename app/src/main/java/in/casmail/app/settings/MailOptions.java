package in.casmail.app.settings;

import static in.casmail.app.settings.Checks.positive;

import in.casmail.api.values.ByteSize;
import in.casmail.ingest.dkim.DkimKeys;
import in.casmail.ingest.intake.AddressForm;
import in.casmail.ingest.intake.IntakeSettings;
import in.casmail.ingest.mime.MimeLimits;
import in.casmail.ingest.origin.IssuerSenders;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The settings for receiving mail. Each method throws {@link SettingsException} for a bad value. */
@SuppressWarnings("NullAway.Init") // picocli sets each field, from its default if need be.
public final class MailOptions {
    private static final Pattern HOST_AND_PORT =
            Pattern.compile("(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?");
    private static final int DNS_PORT = 53;

    /** Each level of a mail is a level of recursion. */
    private static final int DEEPEST_MIME = 100;

    @Mixin
    private SmtpOptions smtp;

    @Mixin
    private ImapOptions imap;

    @Option(
            names = "--extra-senders",
            paramLabel = "ADDRESS=ISSUER,...",
            defaultValue = "",
            description = "More addresses to trust, each as cdsl, nsdl, cams or kfintech.")
    private String extraSenders;

    @Option(
            names = "--dns-server",
            paramLabel = "HOST:PORT",
            defaultValue = "",
            description = "Where to look up DKIM keys, if not at the system's servers.")
    private String dnsServer;

    @Option(
            names = "--dns-timeout",
            paramLabel = "DURATION",
            defaultValue = "3s",
            description = "How long to wait for a DKIM key.")
    private Duration dnsTimeout;

    @Option(names = "--max-mail-size", paramLabel = "SIZE", defaultValue = "36MiB", description = "The largest mail.")
    private ByteSize maxMailSize;

    @Option(
            names = "--max-mime-depth",
            paramLabel = "N",
            defaultValue = "20",
            description = "How deep the parts of a mail may be nested.")
    private int maxMimeDepth;

    @Option(
            names = "--max-mime-parts",
            paramLabel = "N",
            defaultValue = "500",
            description = "The most parts in a mail.")
    private int maxMimeParts;

    @Option(
            names = "--max-pdfs-per-mail",
            paramLabel = "N",
            defaultValue = "20",
            description = "The most PDFs in a mail.")
    private int maxPdfsPerMail;

    public SmtpOptions smtp() {
        return smtp;
    }

    public ImapOptions imap() {
        return imap;
    }

    public IntakeSettings intake(String domain) {
        var limits = new MimeLimits(
                Checks.within(1, DEEPEST_MIME, "CASMAIL_MAX_MIME_DEPTH", maxMimeDepth),
                positive("CASMAIL_MAX_MIME_PARTS", maxMimeParts),
                positive("CASMAIL_MAX_PDFS_PER_MAIL", maxPdfsPerMail));
        return new IntakeSettings(new AddressForm(domain, imap.plusAddress()), issuers(), maxMailSize.bytes(), limits);
    }

    public DkimKeys dkimKeys(Clock clock) {
        Optional<InetSocketAddress> server = dnsServer.isBlank() ? Optional.empty() : Optional.of(dnsAddress());
        return new DkimKeys(server, positive("CASMAIL_DNS_TIMEOUT", dnsTimeout), clock);
    }

    private IssuerSenders issuers() {
        Map<String, String> extra = new HashMap<>();
        for (String entry : Checks.listed(extraSenders)) {
            int equals = entry.lastIndexOf('=');
            Checks.require(equals > 0, "CASMAIL_EXTRA_SENDERS must read like cas@nsdl.com=nsdl, not " + entry);
            extra.put(entry.substring(0, equals), entry.substring(equals + 1));
        }
        try {
            return new IssuerSenders(extra);
        } catch (IllegalArgumentException e) {
            throw new SettingsException("CASMAIL_EXTRA_SENDERS: " + e.getMessage());
        }
    }

    private InetSocketAddress dnsAddress() {
        Matcher parts = HOST_AND_PORT.matcher(dnsServer.strip());
        Checks.require(parts.matches(), "CASMAIL_DNS_SERVER must read like 192.0.2.1:53, not " + dnsServer);
        int port = parts.group("port") == null ? DNS_PORT : Integer.parseInt(parts.group("port"));
        Checks.within(1, Checks.HIGHEST_PORT, "The port in CASMAIL_DNS_SERVER", port);
        var address = new InetSocketAddress(parts.group("host"), port);
        Checks.require(!address.isUnresolved(), "CASMAIL_DNS_SERVER names an unknown host: " + dnsServer);
        return address;
    }
}
