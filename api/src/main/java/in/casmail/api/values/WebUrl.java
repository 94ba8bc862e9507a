package in.casmail.api.values;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

/** Reads a URL that an HTTP client can use. */
public final class WebUrl {
    private static final int HIGHEST_PORT = 65_535;

    private WebUrl() {}

    /** Empty unless it is absolute, HTTP or HTTPS, and without a user name. */
    public static Optional<URI> parse(String text) {
        try {
            URI url = new URI(text);
            boolean web = "https".equalsIgnoreCase(url.getScheme()) || "http".equalsIgnoreCase(url.getScheme());
            boolean usable = url.getHost() != null && url.getRawUserInfo() == null && url.getPort() <= HIGHEST_PORT;
            return web && usable ? Optional.of(url) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
