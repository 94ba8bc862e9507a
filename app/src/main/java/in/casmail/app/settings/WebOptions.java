package in.casmail.app.settings;

import static java.util.Objects.requireNonNullElse;

import in.casmail.api.values.ByteSize;
import in.casmail.api.values.TokenScope;
import in.casmail.api.values.WebUrl;
import in.casmail.webhook.outbound.IpRange;
import in.casmail.webhook.outbound.TargetGuard;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The HTTP side: where it listens, whom it lets in, and where it may reach out to. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class WebOptions {
    static final String PRIVATE_TARGETS = "--private-targets";
    private static final int DAYS_IN_A_CENTURY = 36_525;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            defaultValue = "127.0.0.1",
            description = "The address of both listeners.")
    private InetAddress bind;

    @Option(
            names = "--http-bind",
            paramLabel = "ADDRESS",
            description = "Another address for HTTP alone, such as loopback behind a proxy. Default: as --bind.")
    private @Nullable InetAddress httpBind;

    @Option(names = "--http-port", paramLabel = "PORT", defaultValue = "8080", description = "0 picks a free one.")
    private int port;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "The base of download links. Default: from the address and port.")
    private @Nullable String publicUrl;

    @Option(
            names = "--rate-limit",
            paramLabel = "N",
            defaultValue = "200",
            description = "Requests a second for each key on this node; 0 is off.")
    private int rateLimit;

    @Option(
            names = "--token-scope",
            paramLabel = "own|tenant",
            defaultValue = "own",
            description =
                    "What an access token reaches: the addresses it created or was made for, or all of its tenant's.")
    private TokenScope tokenScope;

    @Option(
            names = "--max-keep-days",
            paramLabel = "N",
            defaultValue = "400",
            description = "The most that an address's keep_days may be set to.")
    private int mostKeepDays;

    @Option(
            names = "--max-body-size",
            paramLabel = "SIZE",
            defaultValue = "64KiB",
            description = "The largest request body, uploads apart.")
    private ByteSize largestBody;

    @Option(
            names = PRIVATE_TARGETS,
            paramLabel = "CIDR,...",
            description = "Ranges that webhooks and pdf_url may reach besides public addresses, or none."
                    + " Default: loopback while bound to loopback without a public URL, else none.")
    private @Nullable String privateTargets;

    @Option(
            names = "--webhook-retry-base",
            paramLabel = "DURATION",
            defaultValue = "5s",
            description = "The first retry's delay; later ones grow from it.")
    private Duration webhookRetryBase;

    @Option(
            names = "--webhook-timeout",
            paramLabel = "DURATION",
            defaultValue = "15s",
            description = "The longest that a webhook or a pdf_url may take.")
    private Duration webhookTimeout;

    @Option(
            names = "--samples",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "BOOL",
            description =
                    "Lets a key send synthetic statements to its addresses. Default: true while bound to loopback without a public URL.")
    private @Nullable Boolean samples;

    public InetAddress bind() {
        return bind;
    }

    public InetAddress httpBind() {
        return requireNonNullElse(httpBind, bind);
    }

    /** Where this machine reaches a listener of its own. */
    public static InetAddress reachable(InetAddress bound) {
        return bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
    }

    public int port() {
        return Checks.within(0, Checks.HIGHEST_PORT, "CASMAIL_HTTP_PORT", port);
    }

    /** Without a slash at its end. */
    public String publicUrl(int boundPort) {
        if (publicUrl != null) {
            return baseUrl(publicUrl, "CASMAIL_PUBLIC_URL").toString();
        }
        return "http://" + hostAndPort(reachable(httpBind()), boundPort);
    }

    public static String hostAndPort(InetAddress address, int port) {
        String host = address.getHostAddress();
        return (address instanceof Inet6Address ? "[" + host + "]" : host) + ":" + port;
    }

    public int rateLimit() {
        return Checks.atLeast(0, "CASMAIL_RATE_LIMIT", rateLimit);
    }

    public int mostKeepDays() {
        return Checks.within(1, DAYS_IN_A_CENTURY, "CASMAIL_MAX_KEEP_DAYS", mostKeepDays);
    }

    public TokenScope tokenScope() {
        return tokenScope;
    }

    public ByteSize largestBody() {
        return largestBody;
    }

    public List<IpRange> privateTargets() {
        if (privateTargets == null) {
            return isLocalTrial() ? TargetGuard.LOOPBACK : List.of();
        }
        return privateTargets.equalsIgnoreCase("none")
                ? List.of()
                : Checks.ranges("CASMAIL_PRIVATE_TARGETS", privateTargets);
    }

    public Duration webhookRetryBase() {
        return webhookRetryBase;
    }

    public Duration webhookTimeout() {
        return webhookTimeout;
    }

    public boolean samples() {
        return requireNonNullElse(samples, isLocalTrial());
    }

    /** With a public URL, loopback means a reverse proxy in front, and so strangers as callers. */
    private boolean isLocalTrial() {
        return bind.isLoopbackAddress() && httpBind().isLoopbackAddress() && publicUrl == null;
    }

    static URI baseUrl(String text, String variable) {
        return WebUrl.parse(text.replaceFirst("/+$", ""))
                .filter(url -> url.getRawQuery() == null && url.getRawFragment() == null)
                .orElseThrow(() -> new SettingsException(variable + " must be a URL such as https://cas.example.com"));
    }
}
