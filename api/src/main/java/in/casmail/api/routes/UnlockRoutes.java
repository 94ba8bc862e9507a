package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Fields;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.ingest.parse.BoundedParser;
import in.casmail.ingest.parse.ParseStep;
import in.casmail.parser.ParseOutcome;
import in.casmail.storage.Storage;
import in.casmail.storage.blob.LocalFile;
import in.casmail.storage.file.ParseStatus;
import in.casmail.storage.file.StoredFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Parses a delivered file with a password that came later, or anew. It is free: the mail was charged already. */
public final class UnlockRoutes {
    private final Storage storage;
    private final Lookup lookup;
    private final BoundedParser parser;
    private final Clock clock;

    public UnlockRoutes(Storage storage, BoundedParser parser, Clock clock) {
        this.storage = storage;
        this.lookup = new Lookup(storage);
        this.parser = parser;
        this.clock = clock;
    }

    public List<Route> routes() {
        return List.of(new Route("POST", Lookup.FILE + "/parse", Access.KEY_OR_TOKEN, this::unlock));
    }

    private void unlock(Request request) throws IOException, InterruptedException {
        StoredFile file = lookup.file(request);
        Fields fields = request.body();
        Optional<String> password = fields.string("password", 256);
        boolean again = fields.bool("again").orElse(false);
        if (again && request.caller().token() != null) {
            throw ApiException.forbidden("An access token cannot parse a file again. Use your API key instead.");
        }
        if (again || file.parseStatus() != ParseStatus.PARSED) {
            if (!again || password.isPresent()) {
                ParseCalls.countGuess(storage, file);
            }
            parseAndStore(file, new Passwords(password, storage.secrets().pdfPasswords(file.addressId())), again);
        }
        try (InputStream holdings = storage.files().holdings(file).orElseThrow(Lookup::fileNotFound)) {
            holdings.transferTo(request.replyStream());
        }
    }

    private void parseAndStore(StoredFile file, Passwords passwords, boolean again)
            throws IOException, InterruptedException {
        ParseOutcome outcome;
        try (LocalFile pdf = storage.blobs().local(file.id())) {
            outcome = ParseCalls.parse(parser, pdf.path(), passwords);
        }
        if (!(outcome instanceof ParseOutcome.Locked)) {
            storage.publisher().amend(file, ParseStep.toResult(outcome, true, clock.instant()), again);
        }
        if (!(outcome instanceof ParseOutcome.Parsed)) {
            throw ParseCalls.failureOf(outcome, passwords);
        }
    }
}
