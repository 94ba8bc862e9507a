package in.casmail.ingest.imap;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.mail.AuthenticationFailedException;

/** How one node's reading of the mailbox goes. A restart mends none of this, so it is for alerts, not for probes. */
final class ImapMeters {
    private final Counter refusedLogins;
    private volatile boolean reading;
    private volatile boolean failing;
    private volatile int waiting;

    ImapMeters(MeterRegistry meters) {
        refusedLogins = meters.counter("casmail.imap.logins.refused");
        Gauge.builder("casmail.imap.reading", () -> reading ? 1 : 0).register(meters);
        Gauge.builder("casmail.imap.failing", () -> failing ? 1 : 0).register(meters);
        Gauge.builder("casmail.imap.waiting", () -> waiting).register(meters);
    }

    void loggedIn() {
        reading = true;
    }

    void passed(int messagesLeft) {
        failing = false;
        waiting = messagesLeft;
    }

    void failed(Throwable fault) {
        reading = false;
        failing = true;
        if (fault instanceof AuthenticationFailedException) {
            refusedLogins.increment();
        }
    }

    void anotherNodeReads() {
        reading = false;
        failing = false;
        waiting = 0;
    }

    void stopped() {
        reading = false;
    }
}
