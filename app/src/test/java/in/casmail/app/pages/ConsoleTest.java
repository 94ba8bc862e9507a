package in.casmail.app.pages;

import static in.casmail.app.pages.Browser.patiently;
import static in.casmail.app.pages.Statements.PORTFOLIO;
import static in.casmail.app.pages.Statements.rupees;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestReceiver;
import in.casmail.fixtures.mail.Forward;
import in.casmail.storage.event.Event;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ConsoleTest extends BrowserTestBase {
    @Test
    void onlyAnApiKeySignsInAndItLastsUntilSigningOut() throws IOException {
        browser.open(node.url());
        browser.fill("API key", "sk_wrong", Keys.ENTER);
        browser.awaitText("This key is unknown");
        browser.assertAccessible();
        browser.focused().clear();
        browser.fill("API key", node.token(Map.of()), Keys.ENTER);
        browser.awaitText("The console needs an API key");
        browser.focused().clear();
        browser.fill("API key", key, Keys.ENTER);
        browser.awaitText("No addresses yet");

        browser.driver().navigate().refresh();
        browser.awaitText("No addresses yet");
        assertThat(browser.text()).doesNotContain(key);
        browser.click("Sign out");
        browser.awaitText("Sign in to the console");
        assertThat(browser.run("return sessionStorage.length + localStorage.length"))
                .isEqualTo(0L);
    }

    @Test
    void anAddressIsCreatedPausedResumedAndDeletedBehindAProxysPrefix() throws IOException {
        signIn(site.proxyUrl() + "/");
        browser.click("New address");
        browser.fill("Alias", "no", Keys.ENTER);
        browser.awaitText("alias must be 3 to 32");
        browser.assertAccessible();
        browser.type("rth-star");
        browser.click("NSDL");
        browser.fill("Reference", MARKUP, Keys.ENTER);
        browser.awaitText("north-star@import.localhost", MARKUP, "CDSL, CAMS, KFintech", "1–1 of 1");
        assertNoMarkupWasParsed();

        browser.click("Pause");
        browser.awaitText("Paused");
        assertThat(addresses().at("/0/status").asText()).isEqualTo("paused");
        browser.click("Send a sample");
        browser.awaitText("The sample was refused", "450");
        browser.click("Resume");
        browser.awaitText("Active");
        assertThat(addresses().at("/0/status").asText()).isEqualTo("active");

        browser.click("Delete");
        assertThat(browser.focused().getText()).isEqualTo("Cancel");
        browser.click("Delete for good");
        browser.awaitText("No addresses yet");
        assertThat(addresses()).isEmpty();
    }

    @Test
    void oneClickSendsASampleWhoseWebhookCanBeFollowedAndReplayed() throws IOException {
        try (var backend = new TestReceiver()) {
            signIn(node.url());
            browser.click("Create an address");
            browser.fill("Callback URL", backend.url(), Keys.ENTER);
            browser.awaitText("Save the webhook secret now", "whsec_");

            browser.click("Send a sample");
            JsonNode file = backend.awaitCall(1).json().at("/files/0");
            browser.awaitText("Reconciled", "Matches the statement’s own totals");
            String digits = browser.find(".total").getText().replaceAll("[₹,]", "");
            assertThat(backend.awaitCall(1).body()).contains("\"total_value\":" + digits);
            browser.assertAccessible();

            backend.answerWith(500);
            browser.click("Replay webhook");
            assertThat(backend.awaitCall(2).json().at("/files/0/message_id")).isEqualTo(file.get("message_id"));
            backend.answerWith(200);
            browser.click("Webhooks");
            browser.awaitText("Delivered", "Retrying", "500", "Attempt 2");
        }
    }

    @Test
    void aLockedFileCanBeDownloadedAndUnlockedAndItsWordsStayText() throws IOException {
        var address = create(Map.of("reference", MARKUP, "metadata", Map.of(MARKUP, MARKUP)));
        byte[] pdf = Statements.withMarkupInSchemeNames(TestNode.PASSWORD);
        node.mail(address, Forward.inline("cams", pdf).fileName(MARKUP + ".pdf"));
        browser.useDarkPhone();
        signIn(node.url() + "/#" + address.id());

        browser.awaitText(MARKUP + ".pdf", MARKUP + ": " + MARKUP, "Needs password");
        browser.fill("PDF password", TestNode.PASSWORD, Keys.ENTER);
        browser.awaitText(rupees(PORTFOLIO.value()), Statements.SCHEME_MARKUP, "Reconciled");
        assertNoMarkupWasParsed();
        browser.assertAccessible();

        browser.click("Download PDF");
        JsonNode file = call("GET", address.path() + "/files", null).json().at("/files/0");
        Path saved = downloads.resolve(file.get("filename").asText());
        patiently().untilAsserted(() -> assertThat(saved).hasBinaryContent(pdf));
    }

    @Test
    void aMismatchShowsOnAClosedRowAndTheArrowKeysLeadToTheEvents() throws IOException {
        var address = create(Map.of());
        mailFrom("friend@example.org", address, "Hello", "No statement here");
        mailConfirmation(address);
        node.mail(address, Forward.inline("cams", Statements.misprinted()));
        awaitFiles(address, 1);
        node.mail(address, Forward.inline("cams", Statements.unlocked()).fileName("newer.pdf"));
        awaitFiles(address, 2);
        signIn(node.url() + "/#" + address.id());
        browser.awaitText("Reconciled", "Mismatch");
        browser.click("statement.pdf");
        browser.awaitText("do not match the statement’s own totals");

        browser.click("Files");
        browser.type(Keys.ARROW_RIGHT);
        browser.awaitText("Accepted");
        assertThat(browser.text())
                .containsSubsequence("Accepted", "Confirmation code: 123456789", "Rejected", "unknown_sender");
        assertThat(browser.find(".event a").getDomAttribute("href")).isEqualTo(CONFIRMATION_LINK);
        browser.assertAccessible();

        call("DELETE", address.path(), null).expect(200);
        browser.awaitText("This address is gone");
    }

    @Test
    void longListsOfAddressesAndEventsAreReadToTheirEnd() {
        var oldest = create(Map.of("reference", "the oldest"));
        for (int i = 0; i < 51; i++) {
            node.node().storage().events().add(oldest.id(), Event.of("duplicate", "Again."));
        }
        for (int i = 0; i < 20; i++) {
            create(Map.of());
        }
        signIn(node.url());
        browser.awaitText("1–20 of 21");
        browser.click("Older");
        browser.awaitText("21–21 of 21", "the oldest");

        browser.click(oldest.id());
        patiently().untilAsserted(() -> assertThat(browser.findAll(".event")).hasSize(51));
    }

    @Test
    void theInvestorsPageOpensFromTheConsole() {
        signIn(node.url());
        browser.click("Investor’s page");

        patiently()
                .untilAsserted(() ->
                        assertThat(addresses().findValuesAsText("reference")).containsExactly("Console preview"));
    }

    @Test
    void whereSamplesAreOffTheConsoleNamesTheSetting(@TempDir Path folder) throws IOException {
        try (var withoutSamples = TestNode.start(folder, "--samples=false")) {
            key = TestNode.KEY;
            signIn(withoutSamples.url() + "/#" + withoutSamples.create(Map.of()).id());
            browser.click("Send a sample");

            browser.awaitText("CASMAIL_SAMPLES=true turns them on");
        }
    }

    private void signIn(String url) {
        browser.open(url);
        browser.fill("API key", key, Keys.ENTER);
        browser.awaitText("Sign out");
    }

    private TestNode.Created create(Map<String, ?> fields) {
        return new TestNode.Created(call("POST", TestNode.ADDRESSES, fields).expect(201));
    }

    private void awaitFiles(TestNode.Created address, int count) {
        patiently()
                .until(() -> call("GET", address.path() + "/files", null)
                                .json()
                                .get("count")
                                .asInt()
                        == count);
    }

    private JsonNode addresses() {
        return call("GET", TestNode.ADDRESSES, null).expect(200).get("inbound_emails");
    }
}
