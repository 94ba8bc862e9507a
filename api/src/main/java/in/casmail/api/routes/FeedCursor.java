package in.casmail.api.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.http.ApiException;
import in.casmail.api.http.Json;
import in.casmail.api.http.Request;
import in.casmail.api.http.Times;
import in.casmail.storage.feed.Placed;
import in.casmail.storage.feed.Window;
import in.casmail.storage.sql.Micros;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The paging of a tenant's feed. A cursor names its feed, so that the other feed's cannot skip items in silence.
 *
 * @param given the client's {@code since}, which an empty page repeats
 */
record FeedCursor(String feed, @Nullable String given, Window window) {
    static FeedCursor of(Request request, String feed) {
        String given = request.query("since").map(Times::repairPlus).orElse(null);
        boolean newestFirst = request.queryChoice("order", List.of("oldest", "newest"))
                .orElse("oldest")
                .equals("newest");
        return new FeedCursor(
                feed,
                given,
                new Window(given == null ? null : placeIn(given, feed), newestFirst, Cursor.limitOf(request)));
    }

    private static long placeIn(String since, String feed) {
        if (since.matches(feed + "_[0-9a-f]{1,15}")) {
            return Long.parseLong(since.substring(feed.length() + 1), 16);
        }
        if (!Character.isDigit(since.charAt(0))) {
            throw ApiException.badRequest("since must be a cursor of /v4/" + feed + ", or an ISO 8601 time");
        }
        return Micros.of(Times.parse("since", since));
    }

    /** The whole answer. */
    <T> ObjectNode answer(List<Placed<T>> page, Function<T, ObjectNode> json) {
        ObjectNode answer = Json.success();
        answer.putArray(feed)
                .addAll(page.stream()
                        .map(placed -> json.apply(placed.item())
                                .put("inbound_email_id", placed.addressId())
                                .put("reference", placed.reference()))
                        .toList());
        String cursor = page.isEmpty()
                ? given
                : feed + "_" + Long.toHexString(page.get(page.size() - 1).place());
        return answer.put("count", page.size()).put("cursor", cursor);
    }
}
