package in.casmail.ingest.imap;

import static in.casmail.ingest.testing.MailRig.emailOf;
import static in.casmail.ingest.testing.Mails.fromIssuer;
import static in.casmail.ingest.testing.Mails.pdfPart;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.Mime;
import in.casmail.ingest.testing.MailRig;
import in.casmail.storage.address.Address;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImapReaderTest extends ImapRig {
    @Test
    void waitingMailIsReadAtOnceAndLaterMailByIdleWithoutASweep() throws Exception {
        byte[] large = MailRig.pdf("x".repeat(600_000));
        deliver(Forward.inline("cams", large).to(emailOf(address)).bytes());
        startReader();
        awaitCounts(0, 1, 0);
        eventually(() -> relay.commands.stream().anyMatch(command -> command.contains("IDLE")));

        deliver(forwardTo(address));

        awaitCounts(0, 2, 0);
        assertThat(rig.history(address)).containsExactly("accepted", "accepted");
        assertThat(rig.bytesOf(rig.files(address).get(0))).isEqualTo(large);
    }

    @Test
    void theTopmostDeliveryHeaderWithALiveAddressDecides() throws Exception {
        Address other = rig.address();
        deliver(fromIssuer(pdfPart())
                .with(
                        "Delivered-To: catch-all@" + MailRig.DOMAIN,
                        "X-Original-To: CAS+" + address.id() + "@example.com",
                        "Delivered-To: " + emailOf(other),
                        "To: " + emailOf(other))
                .bytes());
        deliver(fromIssuer(pdfPart())
                .with("Received: by mx.example.com\r\n for <" + emailOf(address) + ">; Monday", "To: a@example.org")
                .bytes());

        startReader();

        awaitCounts(0, 2, 0);
        assertThat(rig.history(address)).containsExactly("accepted", "accepted");
        assertThat(rig.history(other)).isEmpty();
    }

    @Test
    void noBadMessageBlocksAnother() throws Exception {
        String to = "To: " + emailOf(address);
        Address paused = rig.pausedAddress();
        deliver(forwardTo(paused));
        deliver(Mime.text("x".repeat(999).concat("\n").repeat(3_100)).with(to).bytes());
        deliver(Mime.text("Hello").with(to).bytes());
        deliver(fromIssuer(pdfPart()).with("To: nobody@example.net").bytes());
        deliver(fromIssuer(pdfPart()).with("Auto-Submitted: auto-replied", to).bytes());
        deliver(forwardTo(address));

        startReader();

        awaitCounts(1, 2, 3);
        assertThat(rig.history(address)).containsExactly("too_large", "unknown_sender", "auto_reply", "accepted");
        assertThat(rig.history(paused)).containsExactly("paused");
    }

    @Test
    void aMessageStaysInTheInboxUntilStorageHasIt() throws Exception {
        double deferredBefore = deferred();
        deliver(forwardTo(address));
        ImapReader reader;
        try (AutoCloseable unused = rig.breakFolder("blobs")) {
            reader = startReader();
            eventually(() -> deferred() > deferredBefore);
            assertThat(count("INBOX")).isOne();
        }

        sweepUntil(reader, () -> count("done") == 1);

        assertThat(rig.history(address)).containsExactly("accepted");
    }

    @ParameterizedTest
    @ValueSource(strings = {" MOVE", " MOVE| UIDPLUS| IDLE"})
    void aServerWithFewerCapabilitiesWorksToo(String hidden) throws Exception {
        relay.rewritesAnswer = line -> line.contains("CAPABILITY") ? line.replaceAll(hidden, "") : line;
        ImapReader reader = startReader();
        deliver(forwardTo(address));
        deliver(forwardTo(address));

        sweepUntil(reader, () -> count("INBOX") == 0);

        assertThat(count("done")).isEqualTo(2);
        assertThat(relay.commands).noneMatch(command -> command.contains("MOVE"));
        assertThat(rig.history(address)).containsExactly("accepted", "accepted");
    }

    @Test
    void aConnectionDroppedInsideAMessageStoresNoPartOfIt() throws Exception {
        relay.dropsAtAnswer = once(line -> line.startsWith("JVBER"));
        deliver(forwardTo(address));

        sweepUntil(startReader(), () -> count("done") == 1);

        assertThat(relay.connectionsEnded).hasPositiveValue();
        assertThat(rig.history(address)).containsExactly("accepted");
        assertThat(rig.bytesOf(rig.files(address).get(0))).isEqualTo(MailRig.PDF);
    }

    @Test
    void aRestartBetweenTheCommitAndTheMoveDoublesNothing() throws Exception {
        relay.dropsAtCommand = once(command -> command.contains("MOVE"));
        deliver(forwardTo(address));
        ImapReader first = startReader();
        eventually(() -> relay.connectionsEnded.get() > 0);
        first.close();

        startReader();

        awaitCounts(0, 1, 0);
        assertThat(rig.history(address)).containsExactly("accepted", "duplicate");
    }

    @Test
    void aChangedUidValidityHasEveryMessageReadAfreshAndDoublesNone() throws Exception {
        relay.dropsAtCommand = once(command -> {
            boolean isMove = command.contains("MOVE");
            if (isMove) {
                relay.rewritesAnswer = line -> line.replaceAll("UIDVALIDITY \\d+", "UIDVALIDITY 7");
            }
            return isMove;
        });
        deliver(forwardTo(address));

        startReader();

        awaitCounts(0, 1, 0);
        assertThat(rig.history(address)).containsExactly("accepted", "duplicate");
    }

    @Test
    void oneReaderWorksAtATimeAndAnotherTakesOver() throws Exception {
        relay.rewritesAnswer = line -> line.replace(" IDLE", "");
        ImapReader first = startReader();
        eventually(() -> logins() == 1);
        ImapReader second = startReader();

        deliver(forwardTo(address));
        sweepUntil(second, () -> count("done") == 1);
        assertThat(logins()).isOne();

        first.close();
        deliver(forwardTo(address));
        sweepUntil(second, () -> count("done") == 2);
        assertThat(rig.history(address)).containsExactly("accepted", "accepted");
    }

    private long logins() {
        return relay.commands.stream()
                .filter(command -> command.contains(" LOGIN "))
                .count();
    }

    private static double deferred() {
        return rig.meters.counter("casmail.mail", "outcome", "deferred").count();
    }

    private static Predicate<String> once(Predicate<String> condition) {
        var spent = new AtomicBoolean();
        return line -> condition.test(line) && !spent.getAndSet(true);
    }
}
