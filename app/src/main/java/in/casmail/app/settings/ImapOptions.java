package in.casmail.app.settings;

import static in.casmail.app.settings.Checks.require;

import in.casmail.ingest.imap.ImapSettings;
import in.casmail.ingest.imap.ImapSettings.Security;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The settings of the IMAP reader. Each method throws {@link SettingsException} for a bad value. */
@SuppressWarnings("NullAway.Init") // picocli sets each field, from its default if need be.
public final class ImapOptions {
    private static final int TLS_PORT = 993;
    private static final int PLAIN_PORT = 143;

    @Option(
            names = "--imap-host",
            paramLabel = "HOST",
            defaultValue = "",
            description = "The IMAP server. Setting it turns the IMAP reader on.")
    private String host;

    @Option(
            names = "--imap-port",
            paramLabel = "PORT",
            defaultValue = "0",
            description = "The IMAP port; 0 is 993 with tls, else 143.")
    private int port;

    @Option(
            names = "--imap-security",
            paramLabel = "MODE",
            defaultValue = "tls",
            description = "tls, starttls, or none for a server on loopback.")
    private String security;

    @Option(names = "--imap-user", paramLabel = "NAME", defaultValue = "", description = "The IMAP login.")
    private String user;

    @Option(names = "--imap-password", paramLabel = "PASSWORD", defaultValue = "", description = "Its password.")
    private String password;

    @Option(
            names = "--imap-token-file",
            paramLabel = "FILE",
            defaultValue = "",
            description = "Instead of a password: a file with an XOAUTH2 token, read for each connection.")
    private String tokenFile;

    @Option(
            names = "--imap-plus-address",
            paramLabel = "ADDRESS",
            defaultValue = "",
            description = "The mailbox's address, to hand out addresses like cas+ie_0123456789ab@example.com.")
    private String plusAddress;

    @Option(names = "--imap-folder", paramLabel = "NAME", defaultValue = "INBOX", description = "The folder to read.")
    private String inbox;

    @Option(
            names = "--imap-done-folder",
            paramLabel = "NAME",
            defaultValue = "casmail-done",
            description = "Where mail goes once it is taken.")
    private String done;

    @Option(
            names = "--imap-refused-folder",
            paramLabel = "NAME",
            defaultValue = "casmail-refused",
            description = "Where mail goes once it is refused.")
    private String refused;

    @Option(
            names = "--imap-sweep-interval",
            paramLabel = "DURATION",
            defaultValue = "1m",
            description = "How often to look for mail that IDLE missed or that had to wait.")
    private Duration sweepInterval;

    /** Empty when IMAP is off. */
    public Optional<ImapSettings> settings() {
        if (host.isEmpty()) {
            require((user + password + tokenFile + plusAddress).isEmpty(), "CASMAIL_IMAP_HOST must be set to use IMAP");
            return Optional.empty();
        }
        require(!user.isEmpty(), "CASMAIL_IMAP_USER must be set to use IMAP");
        Checks.within(0, Checks.HIGHEST_PORT, "CASMAIL_IMAP_PORT", port);
        Security mode = security();
        int usualPort = mode == Security.TLS ? TLS_PORT : PLAIN_PORT;
        return Optional.of(new ImapSettings(host, port == 0 ? usualPort : port, mode, user, login(), folders()));
    }

    public Duration sweepInterval() {
        return Checks.positive("CASMAIL_IMAP_SWEEP_INTERVAL", sweepInterval);
    }

    Optional<String> plusAddress() {
        require(
                plusAddress.matches("([\\w.-]+@[\\w.-]+)?"),
                "CASMAIL_IMAP_PLUS_ADDRESS must read like cas@example.com, not " + plusAddress);
        return plusAddress.isEmpty() ? Optional.empty() : Optional.of(plusAddress);
    }

    private Security security() {
        require(
                security.matches("(?i)tls|starttls|none"),
                "CASMAIL_IMAP_SECURITY must be tls, starttls or none, not " + security);
        Security mode = Security.valueOf(security.toUpperCase(Locale.ROOT));
        require(
                mode != Security.NONE || host.matches("localhost|127(\\.\\d+){3}|::1"),
                "CASMAIL_IMAP_SECURITY may be none only for a server on loopback, as the password is sent in the clear");
        return mode;
    }

    private ImapSettings.Login login() {
        require(
                password.isEmpty() != tokenFile.isEmpty(),
                "Exactly one of CASMAIL_IMAP_PASSWORD and CASMAIL_IMAP_TOKEN_FILE must be set");
        if (tokenFile.isEmpty()) {
            return new ImapSettings.Password(password);
        }
        require(Files.isReadable(Path.of(tokenFile)), "CASMAIL_IMAP_TOKEN_FILE: cannot read " + tokenFile);
        return new ImapSettings.TokenFile(Path.of(tokenFile));
    }

    private ImapSettings.Folders folders() {
        require(
                Stream.of(inbox, done, refused).noneMatch(String::isBlank)
                        && Stream.of(done, refused).noneMatch(inbox::equalsIgnoreCase),
                "CASMAIL_IMAP_DONE_FOLDER and CASMAIL_IMAP_REFUSED_FOLDER must name folders other than CASMAIL_IMAP_FOLDER");
        return new ImapSettings.Folders(inbox, done, refused);
    }
}
