package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.ingest.parse.BoundedParser;
import in.casmail.ingest.parse.ParseStep;
import in.casmail.parser.ParseOutcome;
import in.casmail.storage.Storage;
import in.casmail.storage.blob.LocalFile;
import in.casmail.storage.file.ParseStatus;
import in.casmail.storage.file.PasswordGuesses;
import in.casmail.storage.file.StoredFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Parses a delivered file with a password that came later. It is free: the mail was charged already. */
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
        return List.of(
                new Route("POST", Lookup.ADDRESS + "/files/{message_id}/parse", Access.KEY_OR_TOKEN, this::unlock));
    }

    private void unlock(Request request) throws IOException, InterruptedException {
        StoredFile file = lookup.file(lookup.address(request), request.context().pathParam("message_id"));
        Optional<String> password = request.body().string("password", 256);
        if (file.parseStatus() != ParseStatus.PARSED) {
            parseAndStore(file, password);
        }
        InputStream holdings =
                storage.files().holdings(file).orElseThrow(() -> ApiException.notFound("File not found"));
        request.context().contentType("application/json").result(holdings);
    }

    private void parseAndStore(StoredFile file, Optional<String> password) throws IOException, InterruptedException {
        storage.guesses().count(file).ifPresent(wait -> {
            throw ApiException.tooManyRequests(
                    "Too many attempts on this file: the limit is " + PasswordGuesses.ALLOWED + " in "
                            + PasswordGuesses.WINDOW.toMinutes() + " minutes",
                    wait);
        });
        ParseOutcome outcome;
        try (LocalFile pdf = storage.blobs().local(file.id())) {
            outcome = ParseCalls.parse(parser, pdf.path(), password);
        }
        if (!(outcome instanceof ParseOutcome.Locked)) {
            storage.publisher().amend(file, ParseStep.toResult(outcome, true, clock.instant()));
        }
        if (!(outcome instanceof ParseOutcome.Parsed)) {
            throw ParseCalls.failureOf(outcome);
        }
    }
}
