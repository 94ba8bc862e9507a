package in.casmail.bench.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Mails;
import in.casmail.bench.rig.Receiver;
import in.casmail.fixtures.SampleStatement;
import in.casmail.fixtures.SampleStatements;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A verdict is worth only as much as its power to fail. */
class AuditTest {
    private static final SampleStatement STATEMENT = SampleStatements.draw("cams", 1, null);
    private static final Address ADDRESS = new Address("ie_1", "ie_1@import.localhost");
    private static final Senders.Sent SENT = new Senders.Sent(new Mails.Mail("a.pdf", new byte[0]), ADDRESS, STATEMENT);

    private final ObjectNode file = new ObjectMapper()
            .createObjectNode()
            .put("message_id", "att_1")
            .put("original_filename", "a.pdf")
            .put("parse_status", "parsed")
            .put("url", "pdf")
            .put("holdings_url", "holdings");
    private byte[] pdf = STATEMENT.pdf();
    private BigDecimal total = STATEMENT.totalValue();

    @Test
    void aMailPolledOncePassesEvenIfItsWebhookCameTwice() throws Exception {
        assertThat(problems(1, "msg_1", "msg_1")).isEmpty();
    }

    @Test
    void aLostOrDoubledFileFails() throws Exception {
        assertThat(problems(0, "msg_1")).contains("a.pdf was polled 0 times");
        assertThat(problems(2, "msg_1")).contains("a.pdf was polled 2 times");
    }

    @Test
    void noWebhookOrAChangedIdFails() throws Exception {
        assertThat(problems(1)).containsExactly("a.pdf came by webhook under 0 ids");
        assertThat(problems(1, "msg_1", "msg_2")).containsExactly("a.pdf came by webhook under 2 ids");
    }

    @Test
    void otherBytesOrAnotherTotalFail() throws Exception {
        pdf = Arrays.copyOf(pdf, pdf.length - 1);
        total = BigDecimal.ONE;

        assertThat(problems(1, "msg_1")).containsExactly("a.pdf has other bytes", "a.pdf has the wrong total, 1");
    }

    @Test
    void aFileThatIsNotParsedFails() throws Exception {
        file.put("parse_status", "failed").put("parse_error", "Damaged.");

        assertThat(problems(1, "msg_1")).containsExactly("a.pdf is not parsed: Damaged.");
    }

    private List<String> problems(int timesPolled, String... webhookIds) throws InterruptedException {
        var report = new Report();
        List<Receiver.Call> calls =
                Stream.of(webhookIds).map(id -> new Receiver.Call(0, id, file)).toList();
        byte[] holdings = ("{\"summary\": {\"total_value\": " + total + "}}").getBytes(UTF_8);
        new Audit(report, name -> calls, url -> url.equals("pdf") ? pdf : holdings)
                .compare(List.of(SENT), Collections.nCopies(timesPolled, new Pollers.Seen(ADDRESS, file)));
        return report.problems();
    }
}
