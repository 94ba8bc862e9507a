package in.casmail.api.routes;

import in.casmail.api.http.Request;
import in.casmail.api.http.Times;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The paging of an address's files and events.
 *
 * @param given the client's {@code since}, which an empty page repeats
 */
record Cursor(@Nullable String given, Instant since, int limit) {
    static Cursor of(Request request) {
        String given = request.query("since").map(Times::repairPlus).orElse(null);
        Instant since = given == null ? Instant.EPOCH : Times.parse("since", given);
        return new Cursor(given, since, limitOf(request));
    }

    static int limitOf(Request request) {
        return request.queryInteger("limit", 1, 50, 20);
    }

    <T> @Nullable String after(List<T> page, Function<T, Instant> timeOf) {
        return page.isEmpty() ? given : Times.cursor(timeOf.apply(page.get(page.size() - 1)));
    }
}
