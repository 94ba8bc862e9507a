package in.casmail.api.routes;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.http.ApiException;
import in.casmail.api.http.Json;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.storage.Storage;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.feed.EventFilter;
import in.casmail.storage.feed.Feeds;
import in.casmail.storage.feed.FileFilter;
import in.casmail.storage.feed.Placed;
import in.casmail.storage.feed.Window;
import in.casmail.storage.file.FileState;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What arrived at all of a tenant's addresses: its feeds, counts of outcomes, and the replay of all that gave up. */
public final class TenantRoutes {
    /** An event sends no signal, and a file may get its place in the feed after its signal. */
    private static final Duration LOOK_EVERY = Duration.ofMillis(500);

    private static final List<String> CHECKED = List.of("ok", "mismatch");
    private static final List<String> PARSE_STATUSES = List.of("parsed", "password_required", "failed");
    private static final List<String> OUTCOMES = List.of("delivered", "retrying", "gave_up");
    private static final List<String> TYPES =
            List.of("accepted", "rejected", "duplicate", "forwarding_confirmation", "webhook_attempt", "parsed");

    private final Storage storage;
    private final FileJson fileJson;
    private final LongPolls longPolls;

    public TenantRoutes(Storage storage, FileJson fileJson, LongPolls longPolls) {
        this.storage = storage;
        this.fileJson = fileJson;
        this.longPolls = longPolls;
    }

    public List<Route> routes() {
        return List.of(
                new Route("GET", "/v4/files", Access.KEY, this::files),
                new Route("GET", "/v4/events", Access.KEY, this::events),
                new Route("GET", "/v4/summary", Access.KEY, this::summary),
                new Route("POST", "/v4/replay", Access.KEY, this::replay));
    }

    private void files(Request request) {
        Set<FileState> states = EnumSet.allOf(FileState.class);
        request.queryChoice("parse_status", PARSE_STATUSES)
                .ifPresent(wanted -> states.removeIf(state -> !wanted.equals(state.parseLabel())));
        request.queryChoice("reconciliation_status", CHECKED)
                .ifPresent(wanted -> states.removeIf(state -> !wanted.equals(state.reconciliationLabel())));
        request.queryChoice("holdings_status", CHECKED)
                .ifPresent(wanted -> states.removeIf(state -> !wanted.equals(state.holdingsLabel())));
        var filter = new FileFilter(request.filter("reference").orElse(null), forwardedBy(request), states);
        serve(
                request,
                "files",
                window -> storage.feeds().files(request.caller().tenant(), filter, window),
                file -> fileJson.file(file).put("forwarded_by", file.forwardedBy()));
    }

    private void events(Request request) {
        var filter = new EventFilter(
                request.filter("reference").orElse(null),
                forwardedBy(request),
                request.queryChoice("type", TYPES).orElse(null),
                request.query("reason").orElse(null),
                request.queryChoice("outcome", OUTCOMES).orElse(null),
                request.queryChoice("unresolved", List.of("true", "false"))
                        .map(Boolean::parseBoolean)
                        .orElse(false));
        serve(
                request,
                "events",
                window -> storage.feeds().events(request.caller().tenant(), filter, window),
                FeedRoutes::json);
    }

    // A plus sign that was not escaped arrives as a space.
    private static @Nullable String forwardedBy(Request request) {
        String given = request.filter("forwarded_by").orElse(null);
        if (given != null && given.isBlank()) {
            throw ApiException.badRequest("forwarded_by must be a mail address");
        }
        return given == null ? null : given.strip().replace(' ', '+');
    }

    private <T> void serve(
            Request request, String feed, Function<Window, List<Placed<T>>> read, Function<T, ObjectNode> json) {
        FeedCursor cursor = FeedCursor.of(request, feed);
        var watch = new LongPolls.Watch(
                wake -> storage.publisher().onPublishedFor(request.caller().tenant(), wake), LOOK_EVERY);
        longPolls.answer(
                request,
                watch,
                LongPolls.waitOf(request),
                () -> read.apply(cursor.window()),
                page -> request.reply(cursor.answer(page, json)));
    }

    private void summary(Request request) {
        int dayCount = request.queryInteger("days", 1, (int) EventLog.KEPT_FOR.toDays(), 14);
        Feeds.Summary summary = storage.feeds().summary(request.caller().tenant(), dayCount);
        ObjectNode answer = Json.success();
        ArrayNode days = answer.putArray("days");
        summary.days().forEach((date, counts) -> {
            ObjectNode day = days.addObject().put("date", date.toString());
            counts.forEach(day::put);
        });
        request.reply(answer.putPOJO("attention", summary.attention()));
    }

    private void replay(Request request) throws IOException {
        request.refuseUnusedParameters();
        if (request.body().has("message_id")) {
            throw ApiException.badRequest(
                    "This route replays all that gave up; one file's is at " + Lookup.ADDRESS + "/replay");
        }
        request.reply(Json.success()
                .put("replayed", storage.feeds().replayGivenUp(request.caller().tenant())));
    }
}
