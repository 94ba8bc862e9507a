package in.casmail.api.http;

import static java.util.Objects.requireNonNullElse;

import in.casmail.api.auth.Authenticator;
import in.casmail.api.auth.Caller;
import in.casmail.api.auth.RateLimiter;
import io.javalin.http.Context;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Decides whether a request may reach its route. */
public final class Gate {
    public static final String KEY_HEADER = "x-api-key";

    private static final String BEARER = "Bearer ";

    private final Authenticator authenticator;
    private final RateLimiter limiter;

    public Gate(Authenticator authenticator, RateLimiter limiter) {
        this.authenticator = authenticator;
        this.limiter = limiter;
    }

    /** The caller, or null on an open route. */
    @Nullable
    Caller admit(Context context, Route.Access access) {
        if (access == Route.Access.OPEN) {
            return null;
        }
        String bearer = requireNonNullElse(context.header("Authorization"), "");
        // Prometheus sends a secret from a file most easily as a bearer token.
        boolean scrape = access == Route.Access.OPERATOR && bearer.startsWith(BEARER);
        String credential = scrape ? bearer.substring(BEARER.length()) : credential(context);
        if (!(authenticator.check(credential) instanceof Authenticator.Verdict.Valid valid)) {
            throw ApiException.invalidKey();
        }
        Caller caller = valid.caller();
        count(limiter.admits(caller));
        if (access != Route.Access.KEY_OR_TOKEN && caller.token() != null) {
            throw new ApiException(403, "Access tokens cannot be used for this route. Use your API key instead.", null);
        }
        if (access == Route.Access.OPERATOR && !caller.key().operator()) {
            throw new ApiException(403, "This route needs the operator's key", null);
        }
        return caller;
    }

    /** For a route to which a bad credential is an answer and not an error. Good or bad, it counts against a limit. */
    public Authenticator.Verdict examine(Context context) {
        Authenticator.Verdict verdict = authenticator.check(credential(context));
        count(
                verdict instanceof Authenticator.Verdict.Valid valid
                        ? limiter.admits(valid.caller())
                        : limiter.admitsStranger(context.ip()));
        return verdict;
    }

    private void count(boolean admitted) {
        if (!admitted) {
            throw ApiException.tooManyRequests(
                    "Too many requests: the limit is " + limiter.perSecond() + " a second for each key",
                    Duration.ofSeconds(1));
        }
    }

    /** The key or token as presented, unchecked. */
    private static String credential(Context context) {
        String credential = context.header(KEY_HEADER);
        if (credential == null || credential.isBlank()) {
            throw ApiException.missingKey();
        }
        return credential;
    }
}
