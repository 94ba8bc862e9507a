package in.casmail.api.routes;

import in.casmail.api.auth.AccessToken;
import in.casmail.api.auth.Caller;
import in.casmail.api.auth.FixedAddress;
import in.casmail.api.http.ApiException;
import in.casmail.api.http.Fields;
import in.casmail.api.http.Warnings;
import in.casmail.api.values.WebUrl;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.address.NewAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the fields of a create or a PATCH. */
final class AddressInput {
    static final List<String> SOURCES = List.of("cdsl", "nsdl", "cams", "kfintech");

    private static final Pattern ALIAS = Pattern.compile("[a-z0-9][a-z0-9-]{1,30}[a-z0-9]");
    private static final Set<String> LOCAL_HOSTS = Set.of("localhost", "127.0.0.1", "[::1]");
    private static final int LONGEST_TEXT = 256;

    private final Fields fields;
    private final AddressRules rules;
    private final Warnings warnings;

    AddressInput(Fields fields, AddressRules rules, Warnings warnings) {
        this.fields = fields;
        this.rules = rules;
        this.warnings = warnings;
    }

    /** The address that this caller's create asks for. */
    NewAddress newAddress(Caller caller) {
        AccessToken token = caller.token();
        FixedAddress fixed = caller.fixedAddress();
        String tokenId = token == null ? null : token.id();
        if (fixed != null) {
            requireOnly(fixed.options());
            return new NewAddress(caller.tenant(), tokenId, null, fixed.options(), fixed.pdfPasswords());
        }
        if (token != null && fields.has("keep_days")) {
            throw ApiException.forbidden("An access token cannot set keep_days. Use your API key instead.");
        }
        return new NewAddress(caller.tenant(), tokenId, alias(), options(), pdfPasswords());
    }

    /** The {@code address} of a narrow token. */
    FixedAddress fixed() {
        if (fields.has("alias")) {
            throw ApiException.badRequest("address cannot have an alias, since a token may create several addresses");
        }
        return new FixedAddress(options(), pdfPasswords());
    }

    private void requireOnly(AddressOptions fixed) {
        AddressOptions given = options();
        require("alias", false);
        // Even the right ones, or the answer would tell the token's holder whether a guess is right.
        require("pdf_passwords", pdfPasswords().isEmpty());
        require("callback_url", Objects.equals(given.callbackUrl(), fixed.callbackUrl()));
        require("allowed_sources", Set.copyOf(given.allowedSources()).equals(Set.copyOf(fixed.allowedSources())));
        require("reference", Objects.equals(given.reference(), fixed.reference()));
        require("metadata", given.metadata().equals(fixed.metadata()));
        require("require_dkim", given.requireDkim() == fixed.requireDkim());
        require("keep_days", Objects.equals(given.keepDays(), fixed.keepDays()));
    }

    private void require(String field, boolean agrees) {
        if (fields.has(field) && !agrees) {
            throw ApiException.forbidden("This access token fixes the address's fields. Leave out " + field + ".");
        }
    }

    private @Nullable String alias() {
        String alias = fields.string("alias", LONGEST_TEXT)
                .map(given -> given.toLowerCase(Locale.ROOT))
                .orElse(null);
        if (alias != null && !ALIAS.matcher(alias).matches()) {
            throw ApiException.badRequest(
                    "alias must be 3 to 32 letters, digits or hyphens, with no hyphen at either end");
        }
        return alias;
    }

    List<String> pdfPasswords() {
        return fields.strings("pdf_passwords", 5, LONGEST_TEXT);
    }

    /** The options of a new address, which is always active. */
    private AddressOptions options() {
        return new AddressOptions(
                fields.string("callback_url", 2_048)
                        .map(text -> checkCallback(text.strip()))
                        .orElse(null),
                allowedSources(),
                fields.string("reference", LONGEST_TEXT).orElse(null),
                fields.stringMap("metadata", 10),
                false,
                fields.bool("require_dkim").orElse(false),
                fields.has("keep_days") ? fields.integer("keep_days", 1, rules.mostKeepDays(), 1) : null);
    }

    /** A PATCH: a field that is left out stays, and a null gives it the value of a new address. */
    UnaryOperator<AddressOptions> change() {
        AddressOptions given = options();
        boolean paused = paused();
        return current -> new AddressOptions(
                (fields.mentions("callback_url") ? given : current).callbackUrl(),
                (fields.mentions("allowed_sources") ? given : current).allowedSources(),
                (fields.mentions("reference") ? given : current).reference(),
                (fields.mentions("metadata") ? given : current).metadata(),
                fields.mentions("status") ? paused : current.paused(),
                (fields.mentions("require_dkim") ? given : current).requireDkim(),
                (fields.mentions("keep_days") ? given : current).keepDays());
    }

    private boolean paused() {
        return switch (fields.string("status", LONGEST_TEXT).orElse("active")) {
            case "active" -> false;
            case "paused" -> true;
            default -> throw ApiException.badRequest("status must be active or paused");
        };
    }

    private List<String> allowedSources() {
        List<String> sources = fields.strings("allowed_sources", 16, LONGEST_TEXT);
        if (!SOURCES.containsAll(sources)) {
            throw ApiException.badRequest("allowed_sources may hold only " + String.join(", ", SOURCES));
        }
        return sources;
    }

    // Only the form is checked. Where the name leads is checked on each connection, since that can change.
    private String checkCallback(String text) {
        URI url = WebUrl.parse(text)
                .orElseThrow(() -> ApiException.badRequest(
                        text.regionMatches(true, 0, "https:", 0, 6)
                                ? "callback_url must be an absolute URL with a host name, and no user name or spaces"
                                : "callback_url must be HTTPS"));
        if (!url.getScheme().equalsIgnoreCase("https")
                && !LOCAL_HOSTS.contains(url.getHost().toLowerCase(Locale.ROOT))) {
            throw ApiException.badRequest("callback_url must be HTTPS");
        }
        if (rules.guard().isSureToRefuse(url.getHost())) {
            warnings.add(
                    "No webhook will reach callback_url: its host is not a public address, and CASMAIL_PRIVATE_TARGETS does not allow it.");
        }
        return text;
    }
}
