package in.casmail.app.settings;

import in.casmail.api.values.TokenScope;
import in.casmail.storage.Lifetimes;
import in.casmail.storage.blob.S3Settings;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All settings of a node. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Settings {
    private static final Pattern DOMAIN = Pattern.compile("[a-z0-9]([a-z0-9.-]{0,251}[a-z0-9])?");

    @Mixin
    private DatabaseOptions database;

    @Option(
            names = "--domain",
            paramLabel = "NAME",
            defaultValue = "import.localhost",
            description = "The part of an address after the @.")
    private String domain;

    @Option(
            names = "--api-key",
            paramLabel = "KEY",
            description = "The operator's key, in the tenant default. Default: generated.")
    private @Nullable String apiKey;

    @Option(
            names = "--secret-key",
            paramLabel = "SECRET",
            description =
                    "Signs links and tokens, and encrypts stored passwords and holdings. Default: generated; a cluster must set it.")
    private @Nullable String secretKey;

    @Option(
            names = "--secondary-secret-key",
            paramLabel = "SECRET",
            description = "For changing the secret: another whose links, tokens and stored values are honoured too.")
    private @Nullable String secondarySecretKey;

    @Option(
            names = "--file-ttl",
            paramLabel = "DURATION",
            defaultValue = "48h",
            description = "How long files are kept at an address with a callback.")
    private Duration fileTtl;

    @Option(
            names = "--session-ttl",
            paramLabel = "DURATION",
            defaultValue = "30m",
            description = "How long an address without a callback lives after its last poll.")
    private Duration sessionTtl;

    @Option(
            names = "--inactive-after",
            paramLabel = "DURATION",
            defaultValue = "30d",
            description = "Time without mail after which an address is marked inactive.")
    private Duration inactiveAfter;

    @Option(
            names = "--max-files-per-address",
            paramLabel = "N",
            defaultValue = "1000",
            description = "The most files that one address holds.")
    private int filesPerAddress;

    @Mixin
    private WebOptions web;

    @Mixin
    private MailOptions mail;

    @Mixin
    private ParseOptions parsing;

    @Mixin
    private S3Options s3;

    /** The defaults, changed only by these flags and not by the environment. */
    public static Settings of(String... flags) {
        var settings = new Settings();
        Environment.asDefaultsOf(settings, Map.of())
                .setOverwrittenOptionsAllowed(true)
                .parseArgs(flags);
        return settings;
    }

    public DatabaseOptions database() {
        return database;
    }

    public WebOptions web() {
        return web;
    }

    public MailOptions mail() {
        return mail;
    }

    public ParseOptions parsing() {
        return parsing;
    }

    /** Refuses a cluster whose nodes would not share everything. */
    public void checkCluster() {
        if (database.isCluster() && secretKey().isEmpty()) {
            throw new SettingsException("CASMAIL_SECRET_KEY is required with CASMAIL_DATABASE_URL: every node must sign"
                    + " and decrypt alike. Make one with: openssl rand -hex 32");
        }
        if (database.isCluster() && s3().isEmpty()) {
            throw new SettingsException(
                    "CASMAIL_S3_BUCKET is required with CASMAIL_DATABASE_URL: every node must see every PDF");
        }
    }

    /** Empty when PDFs are kept on disk. */
    public Optional<S3Settings> s3() {
        return s3.settings();
    }

    public String domain() {
        String lowerCase = domain.toLowerCase(Locale.ROOT);
        if (!DOMAIN.matcher(lowerCase).matches()) {
            throw new SettingsException(
                    "CASMAIL_DOMAIN must be a domain name such as import.example.com, not '" + domain + "'");
        }
        return lowerCase;
    }

    public Optional<String> apiKey() {
        Optional<String> key = Optional.ofNullable(apiKey).map(String::strip);
        if (key.isPresent()
                && (key.get().startsWith(TokenScope.TOKEN_PREFIX) || !key.get().matches("\\p{Graph}+"))) {
            throw new SettingsException(
                    "CASMAIL_API_KEY must be printable ASCII without spaces, and not begin with at_");
        }
        return key;
    }

    /** Empty when it is to be generated. */
    public Optional<String> secretKey() {
        return Optional.ofNullable(secretKey).map(String::strip).filter(given -> !given.isEmpty());
    }

    public Optional<String> secondarySecretKey() {
        return Optional.ofNullable(secondarySecretKey).map(String::strip).filter(given -> !given.isEmpty());
    }

    public Lifetimes lifetimes() {
        return new Lifetimes(fileTtl, sessionTtl, inactiveAfter);
    }

    public int filesPerAddress() {
        return Checks.positive("CASMAIL_MAX_FILES_PER_ADDRESS", filesPerAddress);
    }
}
