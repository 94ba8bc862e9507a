package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.StatementJson;
import in.casmail.portfolio.PortfolioBuilder;
import in.casmail.portfolio.PortfolioLimits;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.storage.address.Address;
import in.casmail.storage.file.ParseStatus;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.file.StoredFiles;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Builds portfolios from stored holdings, so no PDF or password is needed. Few are built at once, to bound the heap. */
final class StoredPortfolios {
    private static final long HEAP_FOR_ONE = 256L << 20;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final StoredFiles files;
    private final PortfolioLimits limits;
    private final int atOnce;
    private final Semaphore turns;

    interface Use {
        void accept(Portfolio portfolio) throws IOException;
    }

    StoredPortfolios(StoredFiles files, PortfolioLimits limits) {
        this.files = files;
        this.limits = limits;
        Runtime jvm = Runtime.getRuntime();
        atOnce = (int) Math.max(1, Math.min(jvm.availableProcessors(), jvm.maxMemory() / HEAP_FOR_ONE));
        turns = new Semaphore(atOnce, true);
    }

    /** The turn lasts as long as {@code use} does, which must therefore not wait for a client. */
    void use(Address address, Use use) throws IOException, InterruptedException {
        if (!turns.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw ApiException.tooManyRequests(
                    "Too many portfolios at once: the limit is " + atOnce + " on this node", Duration.ofSeconds(5));
        }
        try {
            use.accept(build(address));
        } catch (PortfolioLimits.ExceededException e) {
            throw new ApiException(422, String.valueOf(e.getMessage()), null).doNotRetry();
        } finally {
            turns.release();
        }
    }

    private Portfolio build(Address address) throws IOException {
        List<StoredFile> held = files.page(address.id(), Instant.EPOCH, limits.files() + 1);
        limits.checkFiles(held.size());
        var builder = new PortfolioBuilder(limits);
        for (StoredFile file : held) {
            String name = Objects.requireNonNullElse(file.facts().originalFilename(), file.filename());
            outcomeOf(file).ifPresent(outcome -> builder.add(name, file.id(), outcome));
        }
        return builder.build();
    }

    /** Empty for a file that has expired since it was listed. */
    private Optional<ParseOutcome> outcomeOf(StoredFile file) throws IOException {
        if (file.parseStatus() == ParseStatus.PASSWORD_REQUIRED) {
            return Optional.of(new ParseOutcome.Locked());
        }
        if (file.parseStatus() != ParseStatus.PARSED) {
            return Optional.of(new ParseOutcome.Unreadable(
                    ParseOutcome.Cause.UNSUPPORTED, Objects.toString(file.parseError(), "")));
        }
        try (InputStream holdings = files.holdings(file).orElse(null)) {
            return holdings == null
                    ? Optional.empty()
                    : Optional.of(new ParseOutcome.Parsed(StatementJson.read(holdings)));
        }
    }
}
