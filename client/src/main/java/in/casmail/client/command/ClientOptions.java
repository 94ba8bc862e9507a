package in.casmail.client.command;

import in.casmail.client.document.ApiDocument;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that say how to reach the server. They may stand at any level of a command, and the last one wins. */
public final class ClientOptions {
    private static final String BASE_URL = "--base-url";
    private static final String API_KEY = "--api-key";
    private static final String DEBUG = "--debug";
    private static final String FORMAT = "--format";
    private static final String BASE_URL_VARIABLE = "CASMAIL_BASE_URL";
    private static final String API_KEY_VARIABLE = "CASMAIL_API_KEY";

    private final String defaultUrl;
    private final Map<String, String> environment;

    public ClientOptions(ApiDocument document, Map<String, String> environment) {
        this.defaultUrl = document.defaultServerUrl();
        this.environment = environment;
    }

    /** Whether a command line that begins with this word can only be for the client. */
    public static boolean includes(String argument) {
        return List.of(BASE_URL, API_KEY, DEBUG, FORMAT).contains(argument.replaceFirst("=.*", ""));
    }

    public void addTo(CommandSpec command) {
        command.addOption(OptionSpec.builder(BASE_URL)
                .paramLabel("URL")
                .type(String.class)
                .description("The server. Default: " + BASE_URL_VARIABLE + ", or else " + defaultUrl + ".")
                .build());
        command.addOption(OptionSpec.builder(API_KEY)
                .paramLabel("KEY")
                .type(String.class)
                .description("An API key or an access token. Default: " + API_KEY_VARIABLE + ".")
                .build());
        command.addOption(OptionSpec.builder(DEBUG)
                .description("Shows each request and its status on standard error, without secrets.")
                .build());
    }

    /** For commands that print answers. */
    public void addWithFormatTo(CommandSpec command) {
        command.addOption(Flags.choice(FORMAT, Format.names())
                .paramLabel("FORMAT")
                .description("auto (default), json, jsonl, raw, yaml or pretty. auto is pretty on a terminal;"
                        + " elsewhere it is json, or jsonl for a list.")
                .build());
        addTo(command);
    }

    static Format format(CommandSpec command) {
        return Format.valueOf(given(command, FORMAT).orElse("auto").toUpperCase(Locale.ROOT));
    }

    /** {@code patience} is the longest that one call waits on a rate limit. */
    public ApiClient connect(CommandSpec command, Duration patience) throws ClientException {
        String url =
                given(command, BASE_URL).or(() -> variable(BASE_URL_VARIABLE)).orElse(defaultUrl);
        if (WebUrls.parse(url)
                .filter(base -> base.getQuery() == null && base.getFragment() == null)
                .isEmpty()) {
            throw ClientException.usage(BASE_URL + " (" + BASE_URL_VARIABLE
                    + ") must be an HTTP or HTTPS URL with no user name or query, such as " + defaultUrl);
        }
        String key =
                given(command, API_KEY).or(() -> variable(API_KEY_VARIABLE)).orElse("");
        return new ApiClient(
                new Requests(url.replaceFirst("/+$", ""), key.strip()),
                patience,
                Clock.systemUTC(),
                Boolean.parseBoolean(given(command, DEBUG).orElse("false")),
                command.commandLine().getErr());
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    private static Optional<String> given(CommandSpec command, String option) {
        for (CommandSpec level = command; level != null; level = level.parent()) {
            OptionSpec matched = level.commandLine().getParseResult().matchedOption(option);
            if (matched != null) {
                return Optional.of(matched.<Object>getValue().toString());
            }
        }
        return Optional.empty();
    }
}
