package in.casmail.ingest.intake;

import in.casmail.storage.StorageException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts and logs what became of each mail, once for each recipient. A line holds ids, and nothing from the mail. */
final class Outcomes {
    /** In the place of an id, when the recipient is not known or is none of our addresses. */
    static final String NO_ADDRESS = "-";

    private static final Logger LOG = LoggerFactory.getLogger(Outcomes.class);

    private final Map<Outcome, Counter> counters = new EnumMap<>(Outcome.class);

    Outcomes(MeterRegistry meters) {
        for (Outcome outcome : Outcome.values()) {
            counters.put(outcome, meters.counter("casmail.mail", "outcome", outcome.label()));
        }
    }

    Verdict note(String addressId, Verdict verdict) {
        count(verdict);
        String files = verdict.fileIds().isEmpty() ? "" : ", files " + String.join(" ", verdict.fileIds());
        LOG.info("Mail for {}: {}{}", addressId, verdict.outcome().label(), files);
        return verdict;
    }

    Verdict noteDeferred(String addressId, Exception fault) {
        Verdict verdict = Outcome.DEFERRED.verdict();
        count(verdict);
        if (fault instanceof StorageException || fault instanceof IOException) {
            // An outage defers every mail, and a stack trace for each would bury the log.
            LOG.warn("Mail for {}: deferred, {}", addressId, fault.toString());
        } else {
            LOG.error("Mail for {}: deferred after an unexpected fault", addressId, fault);
        }
        return verdict;
    }

    private void count(Verdict verdict) {
        Objects.requireNonNull(counters.get(verdict.outcome())).increment();
    }
}
