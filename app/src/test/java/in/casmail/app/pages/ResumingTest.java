package in.casmail.app.pages;

import static in.casmail.app.pages.Browser.patiently;
import static in.casmail.app.pages.Statements.rupees;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.app.testing.TestNode;
import in.casmail.fixtures.mail.Forward;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A statement that has arrived is lost neither to a reload nor to a slip of the hand. Each opening has a new token. */
class ResumingTest extends InvestorsPageTestBase {
    private static final String TOTAL = rupees(TestNode.STATEMENT.totalValue());

    @Test
    void aStatementSentWhileThePageWasAwayIsFoundAndHandedOverOnce() throws IOException {
        var options = Map.of("reference", "user-7");
        var address = openDialog(options);
        reloadApp();
        node.mail(address, Forward.inline("cams", TestNode.STATEMENT.pdf()));
        assertThat(canResume()).isTrue();

        clickImport(options);
        browser.fill("PDF password", TestNode.PASSWORD, Keys.ENTER);
        browser.awaitText(TOTAL);
        assertThat(namesOf(awaitCalls(1))).containsExactly("success");

        reloadApp();
        assertThat(canResume()).isFalse();
        clickImport(options);
        browser.awaitText(TOTAL);
        closeWith("Done");
        assertThat(namesOf(awaitCalls(1))).containsExactly("close");
        awaitDeleted(address);
        assertThat(browser.run("return sessionStorage.length")).isEqualTo(0L);
    }

    @Test
    void onlyTheInvestorWhomTheTokenNamesResumes() {
        var first = openDialog(Map.of("accessToken", tokenOf("user-7")));
        reloadApp();
        clickImport(Map.of("accessToken", tokenOf("user-7")));
        assertThat(shownAddress().id()).isEqualTo(first.id());

        reloadApp();
        clickImport(Map.of("accessToken", tokenOf("user-8")));
        assertThat(shownAddress().json().get("reference").asText()).isEqualTo("user-8");
    }

    @Test
    void withoutAReferenceThePageAsksAndSaysWhenTheAddressHasGone() {
        var address = openDialog(Map.of());
        reloadApp();
        clickImport(Map.of());
        browser.awaitText("Continue where you left off?");
        browser.click("Continue");
        assertThat(shownAddress().id()).isEqualTo(address.id());

        reloadApp();
        call("DELETE", address.path(), null).expect(200);
        clickImport(Map.of());
        browser.click("Continue");
        browser.awaitText("Your earlier address has expired");
        assertThat(shownAddress().id()).isNotEqualTo(address.id());
    }

    @Test
    void escapeAsksBeforeItDiscardsEvenAStatementThatNoPollHasSeen() throws IOException {
        var address = openDialog(Map.of("pollIntervalMs", 60_000));
        browser.awaitText("minutes left");
        node.mail(address, Forward.inline("cams", TestNode.STATEMENT.pdf()));
        awaitFiles(address, 1);

        browser.type(Keys.ESCAPE);
        browser.awaitText("Discard your statement?");
        assertThat(browser.focused().getText()).isEqualTo("Keep going");
        browser.type(Keys.ESCAPE);
        patiently().until(() -> browser.findAll("dialog").isEmpty());
        browser.awaitText("Your statement needs its password");
        awaitFiles(address, 1);

        browser.click("Close");
        closeWith("Discard");
        assertThat(namesOf(awaitCalls(1))).containsExactly("close");
        awaitDeleted(address);
    }

    private String tokenOf(String reference) {
        return token(Map.of("address", Map.of("reference", reference)));
    }

    private boolean canResume() {
        return (Boolean) browser.run("return Casmail.canResume()");
    }
}
