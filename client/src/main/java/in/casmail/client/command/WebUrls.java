package in.casmail.client.command;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

/** Reads a URL that someone typed. */
public final class WebUrls {
    private static final int HIGHEST_PORT = 65_535;

    private WebUrls() {}

    /** Empty unless it is HTTP or HTTPS, with a host and without a user name. */
    public static Optional<URI> parse(String text) {
        try {
            return Optional.of(new URI(text))
                    .filter(url -> text.matches("(?i)https?://[^@/?#]+([/?#].*)?")
                            && url.getHost() != null
                            && url.getPort() <= HIGHEST_PORT);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
