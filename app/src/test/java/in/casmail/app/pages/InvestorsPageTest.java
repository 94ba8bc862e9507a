package in.casmail.app.pages;

import static in.casmail.app.pages.Browser.patiently;
import static in.casmail.app.pages.Statements.PORTFOLIO;
import static in.casmail.app.pages.Statements.rupees;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestReceiver;
import in.casmail.fixtures.SampleStatement;
import in.casmail.fixtures.SampleStatements;
import in.casmail.fixtures.ledger.Portfolio;
import in.casmail.fixtures.mail.Forward;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** What the investor sees and does. */
class InvestorsPageTest extends InvestorsPageTestBase {
    @Test
    void aForwardedStatementIsUnlockedShownAndHandedToTheApp() throws IOException {
        var address = openDialog(
                Map.of("allowedSources", List.of("cams"), "reference", "user-7", "metadata", Map.of("plan", "gold")));
        assertThat(address.json().get("allowed_sources").toString()).isEqualTo("[\"cams\"]");
        assertThat(address.json().get("reference").asText()).isEqualTo("user-7");
        assertThat(address.json().at("/metadata/plan").asText()).isEqualTo("gold");
        assertThat(browser.text()).contains("from CAMS.", "shared with " + site.host());

        byte[] pdf = Statements.withMarkupInSchemeNames(TestNode.PASSWORD);
        node.mail(address, Forward.inline("cams", pdf).fileName(MARKUP + ".pdf"));
        browser.awaitText(MARKUP + ".pdf is locked", "when you ordered the statement from CAMS");
        assertNoMarkupWasParsed();
        browser.type("wrong", Keys.ENTER);
        browser.awaitText("That password does not open the PDF");
        browser.assertAccessible();
        browser.type(TestNode.PASSWORD, Keys.ENTER);

        browser.awaitText("Matches the statement’s own totals", Statements.SCHEME_MARKUP);
        assertNoMarkupWasParsed();
        assertThat(browser.focused().getText()).isEqualTo("Your portfolio");
        assertThat(browser.find(".total").getText()).isEqualTo(rupees(PORTFOLIO.value()));
        assertThat(browser.findAll("tbody tr")).hasSameSizeAs(PORTFOLIO.schemes());
        assertThat(browser.findAll(".ring circle")).isNotEmpty().hasSameSizeAs(browser.findAll(".legend li"));
        browser.assertAccessible();
        JsonNode file = call("GET", address.path() + "/files", null).expect(200).at("/files/0");

        closeWith("Done");
        JsonNode calls = awaitCalls(2);
        assertThat(namesOf(calls)).containsExactly("success", "close");
        assertThat(calls.at("/0/data/summary/total_value").decimalValue()).isEqualByComparingTo(PORTFOLIO.value());
        assertThat(calls.at("/0/details/source").asText()).isEqualTo("INBOUND_EMAIL");
        assertThat(calls.at("/0/details/received_at")).isEqualTo(file.get("received_at"));
        awaitDeleted(address);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theKeyboardAloneCopiesTheAddressAndClosesTheDialog(boolean hasClipboardApi) {
        var address = openDialog(Map.of());
        if (!hasClipboardApi) {
            browser.run("delete Navigator.prototype.clipboard");
        }
        browser.type(Keys.TAB);
        assertThat(browser.focused().getText()).isEqualTo("Copy address");
        browser.type(Keys.ENTER);
        browser.awaitText("Copied");

        closeWith(Keys.ESCAPE);
        assertThat(namesOf(awaitCalls(1))).containsExactly("close");
        awaitDeleted(address);
        patiently().until(() -> browser.findAll("casmail-connect").isEmpty());
        assertThat(browser.focused().getText()).isEqualTo("Import");

        browser.run("document.body.appendChild(document.createElement('input')).focus()");
        Keys modifier = System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL;
        browser.type(Keys.chord(modifier, "v"));
        assertThat(browser.focused().getDomProperty("value")).isEqualTo(address.email());
    }

    @Test
    void whatCannotBeImportedIsExplainedAndThePageKeepsWaiting() throws IOException {
        browser.useDarkPhone();
        var address = openLink();

        assertThat(mailFrom("friend@example.org", address, "My statement", "Here it is"))
                .isEqualTo(550);
        browser.awaitText("Your mail was not accepted", "use Forward, keeping its text and its PDF");

        mailConfirmation(address);
        browser.awaitText("This address cannot be used for automatic forwarding");
        assertThat(browser.text()).doesNotContain("123456789", "Confirm at", "drop it here");
        browser.assertAccessible();

        byte[] damaged = "%PDF-1.7 and no more".getBytes(UTF_8);
        node.mail(address, Forward.inline("cams", damaged).fileName(MARKUP + ".pdf"));
        browser.awaitText(MARKUP + ".pdf could not be used", "damaged", "Waiting for your mail");
        assertNoMarkupWasParsed();
    }

    @Test
    void aMismatchIsShownAboveTheTotal() throws IOException {
        browser.useDarkPhone();
        node.mail(openLink(), Forward.inline("cams", Statements.misprinted()));

        browser.awaitText("Your portfolio");
        assertThat(browser.text())
                .containsSubsequence("do not match the statement’s own totals", "Total value, unconfirmed")
                .doesNotContain("Matches", "expected", "a year");
        assertThat(browser.find(".notice li").getDomProperty("textContent"))
                .matches("Page \\d+, .+: expected .+, found .+");
        browser.assertAccessible();
    }

    @Test
    void aLockedStatementCanBePassedOverAndLaterOnesAreOfferedInTurn() throws IOException {
        var address = openDialog(Map.of());
        SampleStatement nsdl = SampleStatements.draw("nsdl", 3, TestNode.PASSWORD);
        node.mail(address, Forward.inline("nsdl", nsdl.pdf()));
        browser.awaitText("first holder’s PAN, in capitals");
        node.mail(address, Forward.inline("cams", Statements.unlocked()));
        browser.click("Use another statement");
        browser.awaitText(rupees(PORTFOLIO.value()));

        node.mail(address, Forward.inline("nsdl", nsdl.pdf()));
        browser.click("Next statement");
        browser.fill("PDF password", TestNode.PASSWORD, Keys.ENTER);
        browser.awaitText(rupees(nsdl.totalValue()), "Equities");
        assertThat(awaitCalls(2).findValuesAsText("issuer")).containsExactly("cams", "nsdl");
    }

    @Test
    void everyKindOfAssetIsListedAndTheChartAddsUpToTheTotal() throws IOException {
        Portfolio portfolio = Statements.withPensionAndInsurance();
        node.mail(openLink(), Forward.inline("nsdl", Statements.fromNsdl(portfolio)));

        browser.awaitText("Equities", "Mutual funds", "Pension (NPS)", "Life insurance");
        assertThat(browser.text())
                .contains(rupees(portfolio.policies().get(0).sumAssured()))
                .doesNotContain("null", "undefined", "NaN");
        BigDecimal charted = browser.findAll(".legend .figure:not(.muted)").stream()
                .map(amount -> new BigDecimal(amount.getText().replaceAll("[₹,]", "")))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(charted).isEqualByComparingTo(portfolio.value());
    }

    @Test
    void aDroppedPdfReachesTheAppOnceAndItsBackendByWebhook() throws IOException {
        try (var backend = new TestReceiver()) {
            var fixed = Map.of("callback_url", backend.url(), "reference", "user-9");
            var address = openDialog(Map.of("accessToken", token(Map.of("address", fixed))));
            drop("not a PDF".getBytes(UTF_8));
            browser.awaitText("dropped.pdf could not be used", "It is not a PDF");
            assertThat(browser.text()).doesNotContain("base64");

            drop(TestNode.STATEMENT.pdf());
            browser.awaitText("dropped.pdf is locked", "For CDSL and NSDL");
            browser.type(TestNode.PASSWORD, Keys.ENTER);
            browser.awaitText(rupees(TestNode.STATEMENT.totalValue()));
            JsonNode file = backend.awaitCall(1).json().at("/files/0");
            assertThat(file.get("original_filename").asText()).isEqualTo("dropped.pdf");

            closeWith("Done");
            JsonNode calls = awaitCalls(2);
            assertThat(namesOf(calls)).containsExactly("success", "close");
            assertThat(calls.at("/0/details/source").asText()).isEqualTo("UPLOAD");
            assertThat(calls.at("/0/details/message_id")).isEqualTo(file.get("message_id"));
            patiently().until(() -> browser.findAll("casmail-connect").isEmpty());
            call("GET", address.path(), null).expect(200);
        }
    }

    @Test
    void aChosenPdfFromAnIssuerThatIsNotAllowedNeverReachesTheApp(@TempDir Path folder) throws IOException {
        openDialog(Map.of("allowedSources", List.of("cdsl", "nsdl")));
        Path pdf = Files.write(folder.resolve("cams.pdf"), Statements.unlocked());
        browser.find("input[type=file]").sendKeys(pdf.toString());

        browser.awaitText("Only a statement from CDSL or NSDL can be used here.");
        closeWith("Close");
        assertThat(namesOf(awaitCalls(1))).containsExactly("close");
    }

    @Test
    void aLinksTokenLeavesTheAddressBarAndAReloadKeepsTheAddress() throws IOException {
        var address = openLink();
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(node.url() + "/connect");
        assertThat(address.json().get("allowed_sources").toString()).isEqualTo("[\"cams\",\"nsdl\"]");
        browser.assertAccessible();

        browser.driver().navigate().refresh();
        assertThat(shownAddress().id()).isEqualTo(address.id());
    }

    @Test
    void aHeldStatementShowsItsReturnAndReachesTheAppOnlyOnceConfirmed() throws IOException {
        var address = openDialog(Map.of("requireConfirmation", true));
        node.mail(address, Forward.inline("cams", Statements.misprinted()));
        browser.click("Use another");
        browser.awaitText("Waiting for your mail");

        node.mail(address, Forward.inline("cams", Statements.afterYears(2)));
        browser.awaitText("Is this your portfolio?", "₹1,21,000.00");
        assertThat(browser.find(".yearly").getText()).isEqualTo("+10.00% a year");
        assertThat(awaitCalls(0)).isEmpty();

        enterDialog();
        browser.click("Confirm and share");
        browser.awaitText("Your portfolio is imported");
        JsonNode calls = awaitCalls(1);
        assertThat(calls).hasSize(1);
        assertThat(calls.at("/0/data/summary/total_value").decimalValue()).isEqualByComparingTo("121000");
    }

    @Test
    void aLastingAddressOffersForwardingAndItsOldStatementOnlyByChoice() throws IOException {
        var address = create(Map.of("keep_days", 30));
        node.mail(address, Forward.inline("cams", Statements.afterYears(1)));
        awaitFiles(address, 1);
        String token = token(Map.of("inbound_email_ids", List.of(address.id())));
        assertThat(openDialog(Map.of("accessToken", token, "inboundEmailId", address.id()))
                        .id())
                .isEqualTo(address.id());

        browser.click("Forward automatically");
        mailConfirmation(address);
        browser.awaitText("Make a filter", "Confirmation code: 123456789");
        assertThat(browser.find(".notice a").getDomAttribute("href")).isEqualTo(CONFIRMATION_LINK);
        browser.click("Back");
        assertThat(browser.text()).doesNotContain("left");
        assertThat(awaitCalls(0)).isEmpty();

        enterDialog();
        browser.click("Open your last statement");
        browser.awaitText("₹1,10,000.00");
        closeWith("Done");
        assertThat(namesOf(awaitCalls(2))).containsExactly("success", "close");
        patiently().until(() -> browser.findAll("casmail-connect").isEmpty());
        awaitFiles(address, 1);
    }

    @Test
    void someoneWithoutAStatementIsSentOnlyToIssuersThatAreAllowed() {
        openLink();
        browser.click("I don’t have a statement");

        browser.awaitText("Detailed", "before your first investment", "With zero balance folios");
        assertThat(browser.findAll("main a")).extracting(WebElement::getText).containsExactly("Ask CAMS", "Ask NSDL");
    }

    @Test
    void aTokenInTheQueryStringIsIgnored() {
        browser.open(node.url() + "/connect?accessToken=" + token());

        browser.awaitText("This page cannot start");
        assertThat(call("GET", TestNode.ADDRESSES, null).json().get("total").asInt())
                .isZero();
    }
}
