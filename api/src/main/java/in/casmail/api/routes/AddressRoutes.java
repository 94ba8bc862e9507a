package in.casmail.api.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.http.ApiException;
import in.casmail.api.http.Fields;
import in.casmail.api.http.Json;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.api.http.Times;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressFilter;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.address.Addresses;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Creates, lists, changes and deletes addresses. */
public final class AddressRoutes {
    /** A reference's further addresses have ended too, and the next sweep erases what they hold. */
    private static final int ERASED_AT_ONCE = 20;

    private final Storage storage;
    private final Lookup lookup;
    private final UnaryOperator<String> emailOf;
    private final String domain;
    private final AddressRules rules;

    /** {@code emailOf} makes the whole mail address from a local part. */
    public AddressRoutes(Storage storage, UnaryOperator<String> emailOf, String domain, AddressRules rules) {
        this.storage = storage;
        this.lookup = new Lookup(storage);
        this.emailOf = emailOf;
        this.domain = domain;
        this.rules = rules;
    }

    public List<Route> routes() {
        return List.of(
                new Route("POST", Lookup.ADDRESSES, Access.KEY_OR_TOKEN, this::create),
                new Route("GET", Lookup.ADDRESSES, Access.KEY_OR_TOKEN, this::list),
                new Route(
                        "GET",
                        Lookup.ADDRESS,
                        Access.KEY_OR_TOKEN,
                        request -> request.reply(json(lookup.address(request), null))),
                new Route("DELETE", Lookup.ADDRESSES, Access.KEY, this::deleteReference),
                new Route("PATCH", Lookup.ADDRESS, Access.KEY, this::update),
                new Route("DELETE", Lookup.ADDRESS, Access.KEY_OR_TOKEN, this::delete),
                new Route("POST", Lookup.ADDRESS + "/rotate-secret", Access.KEY, this::rotateSecret));
    }

    private void create(Request request) throws IOException {
        Address address = storage.addresses()
                .create(new AddressInput(request.body(), rules, request.warnings()).newAddress(request.caller()))
                .orElseThrow(() -> ApiException.badRequest("alias already taken"));
        request.reply(201, json(address, request.caller().fixedAddress() == null ? webhookSecret(address) : null));
    }

    private void list(Request request) {
        Boolean paused = switch (request.query("status").orElse("all")) {
            case "all" -> null;
            case "active" -> false;
            case "paused" -> true;
            default -> throw ApiException.badRequest("status must be active, paused or all");
        };
        int limit = request.queryInteger("limit", 1, 100, 50);
        int offset = request.queryInteger("offset", 0, Integer.MAX_VALUE, 0);
        var filter = new AddressFilter(
                paused,
                request.filter("reference").orElse(null),
                request.filter("email").map(this::localPartIn).orElse(null));
        Addresses.Page page = storage.addresses().list(request.caller().reach(), filter, limit, offset);
        ObjectNode answer = Json.success();
        answer.putArray("inbound_emails")
                .addAll(page.addresses().stream()
                        .map(address -> json(address, null))
                        .toList());
        request.reply(answer.put("total", page.total()).put("limit", limit).put("offset", offset));
    }

    /** Another domain's address stays whole, and so matches nothing. */
    private String localPartIn(String given) {
        // A plus sign that was not escaped arrives as a space.
        String email = given.strip().replace(' ', '+').toLowerCase(Locale.ROOT);
        String name = email.substring(email.lastIndexOf('+') + 1).replaceFirst("@.*", "");
        return email.equalsIgnoreCase(emailOf.apply(name)) || email.equalsIgnoreCase(name + "@" + domain)
                ? name
                : email;
    }

    private void update(Request request) throws IOException {
        Address address = lookup.address(request);
        Fields fields = request.body();
        var input = new AddressInput(fields, rules, request.warnings());
        Address updated = storage.addresses()
                .update(address.id(), input.change(), fields.mentions("pdf_passwords") ? input.pdfPasswords() : null)
                .orElseThrow(ApiException::addressNotFound);
        request.reply(json(updated, fields.mentions("callback_url") ? webhookSecret(updated) : null));
    }

    private void delete(Request request) {
        Address address = lookup.address(request);
        if (!request.caller().mayDelete(address)) {
            throw ApiException.forbidden("This access token deletes only addresses that it made and that do not last.");
        }
        storage.retention().deleteAddress(address.id());
        request.reply(Json.success().put("msg", "Inbound email deleted successfully"));
    }

    private void deleteReference(Request request) {
        String reference =
                request.query("reference").orElseThrow(() -> ApiException.badRequest("reference is required"));
        request.refuseUnusedParameters();
        List<String> ids = storage.addresses().endAll(request.caller().tenant(), reference);
        ids.stream().limit(ERASED_AT_ONCE).forEach(storage.retention()::deleteAddress);
        request.reply(Json.success().put("deleted", ids.size()));
    }

    private void rotateSecret(Request request) {
        Address address = lookup.address(request);
        if (address.options().callbackUrl() == null) {
            throw ApiException.badRequest("This address has no callback_url, so it has no webhook secret");
        }
        String secret = storage.secrets().rotateWebhookSecret(address.id());
        request.reply(json(lookup.address(request), secret));
    }

    private @Nullable String webhookSecret(Address address) {
        if (address.options().callbackUrl() == null) {
            return null;
        }
        return storage.secrets().webhookSecrets(address.id()).stream()
                .findFirst()
                .orElseThrow(ApiException::addressNotFound);
    }

    private ObjectNode json(Address address, @Nullable String webhookSecret) {
        AddressOptions options = address.options();
        return Json.object()
                .put("inbound_email_id", address.id())
                .put("email", emailOf.apply(address.localPart()))
                .put("callback_url", options.callbackUrl())
                .putPOJO("allowed_sources", options.allowedSources())
                .put("reference", options.reference())
                .putPOJO("metadata", options.metadata())
                .put("status", options.paused() ? "paused" : "active")
                .put("created_at", Times.seconds(address.createdAt()))
                .put("updated_at", Times.seconds(address.updatedAt()))
                .put("require_dkim", options.requireDkim())
                .put("keep_days", options.keepDays())
                .put("inactive", address.inactive())
                .put("webhook_secret", webhookSecret);
    }
}
