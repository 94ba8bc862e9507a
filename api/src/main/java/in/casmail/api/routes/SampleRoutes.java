package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Fields;
import in.casmail.api.http.Json;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.fixtures.SampleStatements;
import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.SmtpSender;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Forwards a synthetic statement to an address through this node's own SMTP listener, for trying an integration. */
public final class SampleRoutes {
    private static final String FORWARDER = "sample.investor@example.com";

    private final Lookup lookup;
    private final boolean enabled;
    private final InetSocketAddress smtp;
    private final String domain;

    public SampleRoutes(Storage storage, boolean enabled, InetSocketAddress smtp, String domain) {

        this.lookup = new Lookup(storage);
        this.enabled = enabled;
        this.smtp = smtp;
        this.domain = domain;
    }

    public List<Route> routes() {
        return List.of(new Route("POST", Lookup.ADDRESS + "/sample", Access.KEY, this::send));
    }

    private void send(Request request) throws IOException {
        Address address = lookup.address(request);
        if (!enabled) {
            throw new ApiException(403, "Sample statements are off; CASMAIL_SAMPLES=true turns them on", null);
        }
        Fields fields = request.body();
        String issuer = fields.string("issuer", 64)
                .orElse(address.options().allowedSources().stream().findFirst().orElse("cams"));
        if (!AddressInput.SOURCES.contains(issuer)) {
            throw ApiException.badRequest("issuer must be one of " + String.join(", ", AddressInput.SOURCES));
        }
        // Never a stored password: those are write-only, and a PDF locked with one could be attacked offline.
        String password =
                fields.string("password", 32).filter(given -> !given.isEmpty()).orElse(null);
        if (password != null && !password.matches("\\p{Print}+")) {
            throw ApiException.badRequest("password must be printable ASCII");
        }
        byte[] pdf = SampleStatements.draw(issuer, ThreadLocalRandom.current().nextLong(), password)
                .pdf();
        String to = address.localPart() + "@" + domain;
        byte[] mail = Forward.inline(issuer, pdf)
                .from(FORWARDER)
                .to(to)
                .fileName("sample-" + issuer + ".pdf")
                .bytes();
        var reply = SmtpSender.send(smtp, FORWARDER, to, mail);
        request.reply(Json.success()
                .put("accepted", reply.code() == 250)
                .put("smtp_code", reply.code())
                .put("smtp_text", reply.text()));
    }
}
