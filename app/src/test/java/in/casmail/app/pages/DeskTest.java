package in.casmail.app.pages;

import static in.casmail.app.pages.Browser.patiently;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestReceiver;
import in.casmail.fixtures.mail.Forward;
import in.casmail.storage.event.Event;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The console's views across the tenant. */
class DeskTest extends ConsoleTestBase {
    @Test
    void itOpensOnWhatNeedsAttentionAndLeadsToTheFile() throws IOException {
        var first = create(Map.of("reference", "user-1"));
        var second = create(Map.of("reference", MARKUP));
        node.mail(first, Forward.inline("cams", TestNode.STATEMENT.pdf()).fileName("older.pdf"));
        awaitFiles(first, 1);
        node.mail(first, Forward.inline("cams", Statements.unlocked()));
        node.mail(second, Forward.inline("cams", TestNode.STATEMENT.pdf()).fileName("newer.pdf"));
        node.mail(second, Forward.inline("cams", "%PDF-1.7 and no more".getBytes(UTF_8)));
        mailFrom("friend@example.org", second, "Hello", "No statement here");
        awaitFiles(first, 2);
        awaitFiles(second, 2);

        signIn(node.url());
        browser.awaitText("older.pdf");
        assertThat(browser.findAll(".tile strong"))
                .extracting(WebElement::getText)
                .containsExactly("0", "2", "1", "1", "0", "0");
        assertThat(browser.findAll(".legend strong"))
                .extracting(WebElement::getText)
                .containsExactly("1", "0", "2", "1", "1");
        assertThat(browser.text()).containsSubsequence(MARKUP, "newer.pdf", "user-1", "older.pdf");
        assertNoMarkupWasParsed();
        browser.assertAccessible();

        browser.click("user-1");
        browser.fill("PDF password", TestNode.PASSWORD, Keys.ENTER);
        browser.awaitText("Matches the statement’s own totals");
        browser.driver().navigate().back();
        browser.awaitText("newer.pdf");
        assertThat(browser.text()).doesNotContain("older.pdf");
        browser.click("Refused mail");
        browser.awaitText("Unknown sender", "friend@example.org");
    }

    @Test
    void searchFindsByReferenceAddressAndForwarderAndErasesOneReference() throws IOException {
        String reference = "user 7/a&b";
        var wanted = create(Map.of("reference", reference, "alias", "found-by-alias"));
        var alsoTheirs = create(Map.of("reference", reference));
        var other = create(Map.of("reference", "user 7"));
        node.mail(wanted, Forward.inline("cams", Statements.unlocked()).fileName("theirs.pdf"));
        awaitFiles(wanted, 1);
        browser.useDarkPhone();
        signIn(node.url());

        search("nobody", "Nothing found");
        search("FOUND-BY-ALIAS", wanted.email());
        search(other.id(), other.email());
        search(wanted.email(), reference);
        search(TestNode.INVESTOR.toUpperCase(Locale.ROOT), "Files that they forwarded", "theirs.pdf");
        search(reference, wanted.email(), alsoTheirs.email(), "theirs.pdf");
        assertThat(browser.text()).doesNotContain(other.email());
        browser.assertAccessible();

        browser.driver().navigate().refresh();
        browser.click("Erase this reference");
        browser.type("user 7", Keys.ENTER);
        browser.awaitText("That is not the reference");
        assertThat(addresses()).hasSize(3);
        browser.type("/a&b", Keys.ENTER);
        browser.awaitText("2\u00a0addresses erased", "Nothing found");
        assertThat(addresses().findValuesAsText("inbound_email_id")).containsExactly(other.id());
    }

    @Test
    void aWebhookThatWasGivenUpIsReplayedAndLeavesTheDesk() throws IOException {
        try (var backend = new TestReceiver()) {
            var address = create(Map.of("callback_url", backend.url()));
            node.mail(address, Forward.inline("cams", Statements.unlocked()));
            String fileId =
                    backend.awaitCall(1).json().at("/files/0/message_id").asText();
            patiently()
                    .until(() ->
                            call("GET", address.path() + "/events", null).text().contains("delivered"));
            // Giving up for real takes 22 attempts.
            Event lastAttempt = Event.of("webhook_attempt", "The receiver answered 503.")
                    .with("message_ids", List.of(fileId))
                    .with("attempt", 22)
                    .with("outcome", "gave_up");
            node.node().storage().events().add(address.id(), lastAttempt);

            signIn(node.url());
            browser.awaitText("Attempt 22", "answered 503");
            browser.click("Replay all");
            browser.click("Replay");
            browser.awaitText("1\u00a0webhook queued again", "Nothing here");
            assertThat(backend.awaitCall(2).json().at("/files/0/message_id").asText())
                    .isEqualTo(fileId);
        }
    }

    private void search(String query, String... expected) {
        browser.type("/");
        patiently().until(() -> "search".equals(browser.focused().getDomAttribute("type")));
        browser.type(query, Keys.ENTER);
        browser.awaitText("Results for “" + query + "”");
        browser.awaitText(expected);
    }
}
