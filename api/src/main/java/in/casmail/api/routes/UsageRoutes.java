package in.casmail.api.routes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.http.ApiException;
import in.casmail.api.http.Fields;
import in.casmail.api.http.Json;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.api.http.Times;
import in.casmail.storage.tenant.UsageLog;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A tenant's credits and usage. */
public final class UsageRoutes {
    private static final Pattern CURSOR = Pattern.compile("usage_(\\d{1,18})_(\\w+)");

    private final UsageLog usage;
    private final Clock clock;

    public UsageRoutes(UsageLog usage, Clock clock) {
        this.usage = usage;
        this.clock = clock;
    }

    public List<Route> routes() {
        // Not Access.KEY, because the contract has its own answer for a token here.
        var credits = new Route("POST", "/v1/credits", Access.KEY_OR_TOKEN, this::credits);
        var list = new Route("POST", "/v1/usage", Access.KEY_OR_TOKEN, this::list);
        var summary = new Route("POST", "/v1/usage/summary", Access.KEY_OR_TOKEN, this::summary);
        return List.of(credits, credits.at("/credits"), list, list.at("/logs"), summary, summary.at("/logs/summary"));
    }

    private void credits(Request request) {
        String tenant = tenant(request, "credits");
        OffsetDateTime month = startOfMonth();
        OffsetDateTime nextMonth = month.plusMonths(1);
        ObjectNode answer = Json.object()
                .put("used", sum(usage.totals(tenant, month.toInstant(), nextMonth.toInstant())))
                .putNull("remaining")
                .put("limit", -1)
                .put("is_unlimited", true)
                .put("resets_at", Times.seconds(nextMonth.toInstant()));
        ArrayNode features = answer.putArray("enabled_features");
        ParseRoutes.features().forEach(features::add);
        features.add(UsageLog.MAIL_FEATURE);
        request.reply(answer);
    }

    private void list(Request request) throws IOException {
        String tenant = tenant(request, "logs");
        Fields fields = request.body();
        Instant now = clock.instant();
        UsageLog.Page page = usage.page(
                tenant,
                fields.time("start_time").orElse(now.minus(Duration.ofDays(30))),
                fields.time("end_time").orElse(now),
                fields.string("cursor", 128)
                        .filter(cursor -> !cursor.isEmpty())
                        .map(UsageRoutes::placeIn)
                        .orElse(null),
                fields.integer("limit", 1, 500, 100));
        ObjectNode answer = Json.success().put("count", page.rows().size());
        ArrayNode logs = answer.putArray("logs");
        page.rows()
                .forEach(row -> logs.addObject()
                        .put("request_id", row.requestId())
                        .put("feature", row.feature())
                        .put("path", row.path())
                        .put("status_code", row.statusCode())
                        .put("credits", row.credits())
                        .put("timestamp", Times.cursor(row.at())));
        UsageLog.Place last = page.last();
        request.reply(answer.put("next_cursor", last == null ? null : "usage_" + last.micros() + "_" + last.id()));
    }

    private static UsageLog.Place placeIn(String cursor) {
        Matcher parts = CURSOR.matcher(cursor);
        if (!parts.matches()) {
            throw ApiException.badRequest("cursor must be the next_cursor of an earlier answer");
        }
        return new UsageLog.Place(Long.parseLong(parts.group(1)), parts.group(2));
    }

    private void summary(Request request) throws IOException {
        String tenant = tenant(request, "logs");
        Fields fields = request.body();
        List<UsageLog.Total> totals = usage.totals(
                tenant,
                fields.time("start_time").orElse(startOfMonth().toInstant()),
                fields.time("end_time").orElse(clock.instant()));
        ObjectNode answer = Json.success();
        ArrayNode byFeature = answer.putObject("summary")
                .put("total_credits", sum(totals))
                .put(
                        "total_requests",
                        totals.stream().mapToLong(UsageLog.Total::requests).sum())
                .putArray("by_feature");
        totals.forEach(total -> byFeature
                .addObject()
                .put("feature", total.feature())
                .put("credits", total.credits())
                .put("requests", total.requests()));
        request.reply(answer);
    }

    private static String tenant(Request request, String api) {
        if (request.caller().token() != null) {
            throw ApiException.badRequest(
                    "Access tokens cannot be used for " + api + " API. Use your API key instead.");
        }
        return request.caller().tenant();
    }

    private OffsetDateTime startOfMonth() {
        return clock.instant().atOffset(ZoneOffset.UTC).withDayOfMonth(1).truncatedTo(ChronoUnit.DAYS);
    }

    private static BigDecimal sum(List<UsageLog.Total> totals) {
        return totals.stream().map(UsageLog.Total::credits).reduce(new BigDecimal("0.0"), BigDecimal::add);
    }
}
