package in.casmail.ingest.imap;

import static in.casmail.ingest.testing.MailRig.emailOf;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.fixtures.mail.Forward;
import in.casmail.ingest.testing.MailRig;
import in.casmail.ingest.testing.Mails;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Servers that withhold a part of a message, or only estimate its size. */
class ShortFetchTest extends ImapRig {
    private static final byte[] LARGE = MailRig.pdf("x".repeat(450_000));
    private static final Pattern RANGE = Pattern.compile("<(\\d+)\\.(\\d+)>");

    private final AtomicInteger withheld = new AtomicInteger();

    @ParameterizedTest
    @CsvSource({"0, NIL", "1, NIL", "1, '\"\"'"})
    void anEmptyAnswerLeavesTheMessageForLater(int fromOffset, String answer) throws Exception {
        // The server is asked for something else, and its answer is then replaced.
        relay.rewritesCommand = command -> {
            Matcher range = RANGE.matcher(command);
            boolean spoilt = range.find() && Integer.parseInt(range.group(1)) >= fromOffset;
            return spoilt ? command.replaceFirst("\\(BODY.*\\)", "(UID)") : command;
        };
        relay.rewritesAnswer = line -> line.replaceFirst("FETCH \\(UID \\d+\\)", "FETCH (BODY[] " + answer + ")");
        deliver(Forward.inline("cams", LARGE).to(emailOf(address)).bytes());
        ImapReader reader = startReader();
        eventually(() -> gauge("waiting") == 1);
        assertThat(rig.history(address)).isEmpty();

        relay.rewritesCommand = UnaryOperator.identity();
        sweepUntil(reader, () -> count("done") == 1);

        assertStored(LARGE);
        eventually(() -> gauge("waiting") == 0);
    }

    @Test
    void aMessageThatIsAlwaysWithheldWaitsAndHoldsUpNoOther() throws Exception {
        withholdTheFirstMessage();
        deliver(forwardTo(rig.address()));
        deliver(forwardTo(address));

        ImapReader reader = startReader();
        awaitCounts(1, 1, 0);
        sweepUntil(reader, () -> withheld.get() > 5);
        deliver(forwardTo(address));

        awaitCounts(1, 2, 0);
        eventually(() -> gauge("waiting") == 1);
        assertThat(gauge("failing")).isZero();
        assertThat(rig.history(address)).containsExactly("accepted", "accepted");
    }

    @Test
    void aMessageWithNeitherBytesNorASizeIsNotRefusedAtOnce() throws Exception {
        withholdTheFirstMessage();
        UnaryOperator<String> withholds = relay.rewritesAnswer;
        relay.rewritesAnswer = line -> withholds.apply(line).replaceFirst("RFC822.SIZE \\d+", "RFC822.SIZE 0");
        deliver(forwardTo(address));
        ImapReader reader = startReader();
        eventually(() -> gauge("waiting") == 1);

        relay.rewritesCommand = UnaryOperator.identity();

        sweepUntil(reader, () -> count("done") == 1);
        assertStored(MailRig.PDF);
    }

    @Test
    void aMessageThatSeemsToEndEarlyIsReadAgain() throws Exception {
        relay.rewritesCommand = command -> RANGE.matcher(command)
                .replaceFirst(range -> "<$1." + (200_000 - Integer.parseInt(range.group(1))) + ">");
        deliver(Forward.inline("cams", LARGE).to(emailOf(address)).bytes());
        ImapReader reader = startReader();
        eventually(() -> gauge("waiting") == 1);

        relay.rewritesCommand = UnaryOperator.identity();
        sweepUntil(reader, () -> count("done") == 1);

        assertStored(LARGE);
    }

    @Test
    void answersShorterThanAskedForAreJoined() throws Exception {
        relay.rewritesCommand = command -> RANGE.matcher(command).replaceFirst("<$1.300>");
        deliver(forwardTo(address));

        startReader();

        awaitCounts(0, 1, 0);
        assertStored(MailRig.PDF);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 50_000, MailRig.MAX_MAIL_BYTES + 1})
    void aWrongSizeDoesNotDelayAMailThatShowsItsEnd(int stated) throws Exception {
        stateSize(stated);
        deliver(forwardTo(address));

        startReader();

        awaitCounts(0, 1, 0);
        assertStored(MailRig.PDF);
    }

    @Test
    void aWrongSizeHoldsAnyOtherMailForAFewSweepsOnly() throws Exception {
        stateSize(50_000);
        deliver(Mails.pdfPart()
                .with("From: " + Mails.CAMS, "To: " + emailOf(address))
                .bytes());
        ImapReader reader = startReader();
        eventually(() -> gauge("waiting") == 1);

        sweepUntil(reader, () -> count("done") == 1);

        assertStored(MailRig.PDF);
    }

    private void withholdTheFirstMessage() {
        relay.rewritesCommand = command -> command.replaceFirst("FETCH 1 \\(BODY.*\\)", "FETCH 1 (UID)");
        relay.rewritesAnswer = line -> {
            String answer = line.replaceFirst("FETCH \\(UID \\d+\\)", "FETCH (BODY[] NIL)");
            withheld.addAndGet(answer.equals(line) ? 0 : 1);
            return answer;
        };
    }

    private void stateSize(int bytes) {
        relay.rewritesAnswer = line -> line.replaceFirst("RFC822.SIZE \\d+", "RFC822.SIZE " + bytes);
    }

    private void assertStored(byte[] pdf) throws IOException {
        assertThat(rig.history(address)).containsExactly("accepted");
        assertThat(rig.bytesOf(rig.files(address).get(0))).isEqualTo(pdf);
    }
}
