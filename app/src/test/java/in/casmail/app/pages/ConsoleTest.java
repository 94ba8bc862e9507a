package in.casmail.app.pages;

import static in.casmail.app.pages.Browser.patiently;
import static in.casmail.app.pages.Statements.PORTFOLIO;
import static in.casmail.app.pages.Statements.rupees;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestReceiver;
import in.casmail.fixtures.SampleStatements;
import in.casmail.fixtures.mail.Forward;
import in.casmail.storage.event.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ConsoleTest extends ConsoleTestBase {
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
        signIn(site.proxyUrl() + "/#addresses");
        browser.click("New address");
        browser.fill("Alias", "no", Keys.ENTER);
        browser.awaitText("alias must be 3 to 32");
        browser.assertAccessible();
        browser.type("rth-star");
        browser.click("NSDL");
        browser.fill("Reference", MARKUP, Keys.ENTER);
        browser.awaitText("north-star@import.localhost", MARKUP, "CDSL, CAMS, KFintech");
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
        browser.awaitText("Reconciled", "Holdings in doubt", "Mismatch");
        browser.click("statement.pdf");
        browser.awaitText("do not match the statement’s own totals");

        browser.click("Files");
        browser.type(Keys.END);
        browser.type(Keys.ARROW_LEFT);
        browser.awaitText("Accepted");
        assertThat(browser.text())
                .containsSubsequence("Accepted", "Confirmation code: 123456789", "Refused", "unknown_sender");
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
        signIn(node.url() + "/#addresses");
        browser.awaitText("21\u00a0addresses");
        assertThat(browser.findAll(".link-row")).hasSize(20);
        browser.click("Show more");
        browser.awaitText("the oldest");

        browser.click(oldest.id());
        patiently().untilAsserted(() -> assertThat(browser.findAll(".event")).hasSize(51));
    }

    @Test
    void anEditSendsOnlyWhatChangedAndASecretIsRotated() throws IOException {
        try (var backend = new TestReceiver()) {
            var address = create(Map.of("callback_url", backend.url(), "reference", "user-1"));
            node.mail(address, Forward.inline("cams", TestNode.STATEMENT.pdf()));
            signIn(node.url() + "/#" + address.id());
            browser.awaitText("Needs password");

            browser.click("Edit");
            browser.fill("Days to keep files", "90");
            call("PATCH", address.path(), Map.of("reference", "user-2")).expect(200);
            browser.fill("New PDF password", TestNode.PASSWORD, Keys.ENTER);
            browser.awaitText("Keeps files 90\u00a0days", "user-2", "Reconciled");
            assertThat(browser.text()).doesNotContain("whsec_");

            browser.click("Rotate secret");
            browser.click("Make a new secret");
            assertThat(browser.find(".notice code").getText())
                    .startsWith("whsec_")
                    .isNotEqualTo(address.json().get("webhook_secret").asText());
        }
    }

    @Test
    void aMismatchIsParsedAgainCopiedWithoutItsOwnerAndErased() throws IOException {
        var address = create(Map.of());
        node.mail(address, Forward.inline("cams", Statements.withMisprintedLedger()));
        signIn(node.url() + "/#" + address.id());
        browser.awaitText("Holdings add up", "Mismatch", "The holdings match", "expected");

        browser.click("Parse again");
        browser.awaitText("Parsed again: it does not add up");

        browser.click("Redacted copy");
        browser.awaitText("The copy still reveals what is held");
        browser.click("Download the copy");
        browser.awaitText("Read the copy before you send it", "It shows the same problems");
        Path copy = downloads.resolve("redacted-statement.pdf");
        patiently().untilAsserted(() -> assertThat(copy).exists());
        assertThat(Files.readAllBytes(copy)).startsWith("%PDF".getBytes(US_ASCII));

        browser.click("Erase");
        browser.click("Erase for good");
        browser.awaitText("No files yet");
        awaitFiles(address, 0);
    }

    @Test
    void thePortfolioShowsChangesReturnsAndWhatIsWithheld() throws IOException {
        var address = create(Map.of());
        node.mail(address, Forward.inline("cams", Statements.afterYears(1)));
        node.mail(address, Forward.inline("cams", Statements.afterYears(2)));
        node.mail(address, Forward.inline("cams", Statements.misprinted()));
        awaitFiles(address, 3);
        signIn(node.url() + "/#" + address.id() + "/portfolio");

        browser.awaitText("₹1,21,000.00", "+₹11,000.00", "since 1 Jan 2022", "+10.00%", "statement is left out");
        assertThat(browser.findAll(".plot span"))
                .extracting(dot -> dot.getDomAttribute("title"))
                .containsExactly("1 Jan 2022: ₹1,10,000.00", "1 Jan 2023: ₹1,21,000.00");

        node.mail(
                address,
                Forward.inline("nsdl", SampleStatements.draw("nsdl", 3, null).pdf()));
        browser.awaitText("Why a figure is withheld", "Statements give no purchase prices");
        assertThat(browser.text()).doesNotContain("null", "undefined", "NaN");
        browser.assertAccessible();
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
}
