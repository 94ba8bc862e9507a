package in.casmail.api.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.auth.AccessToken;
import in.casmail.api.auth.Authenticator;
import in.casmail.api.auth.Authenticator.Verdict;
import in.casmail.api.auth.FixedAddress;
import in.casmail.api.http.ApiException;
import in.casmail.api.http.Fields;
import in.casmail.api.http.Gate;
import in.casmail.api.http.Json;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.api.http.Times;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/** Makes and checks access tokens. */
public final class TokenRoutes {
    private static final int LONGEST_MINUTES = 60;

    /** The ids travel inside the token, which has to fit in a header. */
    private static final int MOST_NAMED_ADDRESSES = 100;

    /** Leaves room for other headers within the 8 KiB that servers and proxies take. */
    private static final int LONGEST_TOKEN = 6_000;

    private static final Pattern ADDRESS_ID = Pattern.compile("ie_[0-9a-f]{12}");

    private final Authenticator authenticator;
    private final Gate gate;
    private final AddressRules rules;

    public TokenRoutes(Authenticator authenticator, Gate gate, AddressRules rules) {
        this.authenticator = authenticator;
        this.gate = gate;
        this.rules = rules;
    }

    public List<Route> routes() {
        // Not Access.KEY, because the contract has its own answer for a token here.
        var create = new Route("POST", "/v1/token", Access.KEY_OR_TOKEN, this::create);
        // Open, because a bad credential is an answer here and not an error.
        var verify = new Route("POST", "/v1/token/verify", Access.OPEN, this::verify);
        return List.of(create, create.at("/v1/access-token"), verify, verify.at("/v1/verify-token"));
    }

    private void create(Request request) throws IOException {
        if (request.caller().token() != null) {
            throw ApiException.badRequest("Cannot create access token from access token");
        }
        Fields fields = request.body();
        Duration validity = Duration.ofMinutes(fields.integer("expiry_minutes", 1, LONGEST_MINUTES, LONGEST_MINUTES));
        List<String> addressIds = fields.strings("inbound_email_ids", MOST_NAMED_ADDRESSES, 64);
        if (!addressIds.stream().allMatch(ADDRESS_ID.asMatchPredicate())) {
            throw ApiException.badRequest("inbound_email_ids must hold ids such as ie_0123456789ab");
        }
        FixedAddress address = fields.object("address")
                .map(given -> new AddressInput(given, rules, request.warnings()).fixed())
                .orElse(null);
        String token = authenticator.issueToken(request.caller().key(), validity, addressIds, address);
        if (token.length() > LONGEST_TOKEN) {
            throw ApiException.badRequest("The token would be longer than " + LONGEST_TOKEN
                    + " characters; shorten address or inbound_email_ids");
        }
        request.reply(Json.object()
                .put("access_token", token)
                .put("token_type", "api_key")
                .put("expires_in", validity.toSeconds()));
    }

    private void verify(Request request) throws IOException {
        Verdict verdict = gate.examine(request.context());
        if (verdict instanceof Verdict.Valid header && header.caller().token() == null) {
            verdict = request.body()
                    .string("access_token", LONGEST_TOKEN)
                    .map(authenticator::check)
                    .orElse(verdict);
        }
        ObjectNode answer = Json.object().put("valid", verdict instanceof Verdict.Valid);
        if (verdict instanceof Verdict.Valid valid) {
            answer.put("masked_api_key", valid.caller().key().masked());
            AccessToken token = valid.caller().token();
            if (token != null) {
                answer.put("expires_at", Times.seconds(token.expiresAt()));
            }
            FixedAddress address = valid.caller().fixedAddress();
            if (address != null) {
                answer.putObject("address").put("reference", address.options().reference());
            }
        } else if (verdict instanceof Verdict.Invalid invalid) {
            answer.put("error", invalid.why());
        }
        request.reply(answer);
    }
}
