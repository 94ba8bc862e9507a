package in.casmail.api.routes;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.http.ApiException;
import in.casmail.api.http.Json;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.api.http.Times;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.event.Event;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.file.StoredFile;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What arrived at an address: its files and events, and the replay of a webhook. */
public final class FeedRoutes {
    private final Storage storage;
    private final Lookup lookup;
    private final FileJson fileJson;
    private final LongPolls longPolls;
    private final Duration session;

    public FeedRoutes(Storage storage, FileJson fileJson, LongPolls longPolls, Duration session) {
        this.storage = storage;
        this.lookup = new Lookup(storage);
        this.fileJson = fileJson;
        this.longPolls = longPolls;
        this.session = session;
    }

    public List<Route> routes() {
        return List.of(
                new Route("GET", Lookup.ADDRESS + "/files", Access.KEY_OR_TOKEN, this::files),
                new Route("GET", Lookup.ADDRESS + "/events", Access.KEY_OR_TOKEN, this::events),
                new Route("POST", Lookup.ADDRESS + "/replay", Access.KEY, this::replay));
    }

    private void files(Request request) {
        Address address = lookup.address(request);
        Cursor cursor = Cursor.of(request);
        Duration asked = LongPolls.waitOf(request);
        // An address must not expire under the very poll that keeps it alive.
        Duration wait = address.expiresAt() == null ? asked : Collections.min(List.of(asked, session.dividedBy(2)));
        Supplier<List<StoredFile>> read = () -> {
            Address alive = storage.addresses().extendSession(address).orElseThrow(ApiException::addressNotFound);
            return storage.files().page(alive.id(), cursor.since(), cursor.limit());
        };
        Consumer<List<StoredFile>> answer = files -> request.reply(fileJson.addFiles(Json.success(), files)
                .put("cursor", cursor.after(files, file -> requireNonNull(file.receivedAt()))));
        var watch = new LongPolls.Watch(
                wake -> storage.publisher().onPublished(address.id(), wake), LongPolls.LONGEST_WAIT);
        longPolls.answer(request, watch, wait, read, answer);
    }

    private void events(Request request) {
        Address address = lookup.address(request);
        Cursor cursor = Cursor.of(request);
        List<EventLog.Entry> page = storage.events().page(address.id(), cursor.since(), cursor.limit());
        ObjectNode answer = Json.success();
        answer.putArray("events").addAll(page.stream().map(FeedRoutes::json).toList());
        request.reply(answer.put("count", page.size()).put("cursor", cursor.after(page, EventLog.Entry::at)));
    }

    static ObjectNode json(EventLog.Entry entry) {
        Event event = entry.event();
        ObjectNode json = Json.object()
                .put("type", event.type())
                .put("reason", event.reason())
                .put("detail", event.detail())
                .put("at", Times.cursor(entry.at()));
        event.fields().forEach(json::putPOJO);
        return json;
    }

    private void replay(Request request) throws IOException {
        Address address = lookup.address(request);
        String messageId = request.body()
                .string("message_id", 256)
                .orElseThrow(() -> ApiException.badRequest("message_id is required"));
        String webhookId = storage.publisher()
                .replay(lookup.file(address, messageId))
                .orElseThrow(() -> ApiException.badRequest("This address has no callback_url to send a webhook to"));
        request.reply(Json.success().put("webhook_id", webhookId));
    }
}
