package in.casmail.app.pages;

import static in.casmail.app.pages.Browser.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.testing.TestNode;
import in.casmail.fixtures.mail.Forward;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What an app that uses connect.js can rely on. */
class EmbeddingTest extends InvestorsPageTestBase {
    @Test
    void thePortfolioReachesOnlyTheOpenerEvenInsideAnotherOriginsFrame() throws IOException {
        browser.open(site.outerUrl());
        browser.driver().switchTo().frame(0);
        clickImport(Map.of());
        var address = shownAddress();
        assertThat(browser.text()).contains("shared with " + site.host());

        node.mail(address, Forward.inline("cams", Statements.unlocked()));
        assertThat(namesOf(awaitCalls(1))).containsExactly("success");
        assertThat((List<?>) browser.run("return overheard")).isEmpty();

        browser.driver().switchTo().defaultContent();
        assertThat((List<?>) browser.run("return overheard")).isEmpty();
    }

    @Test
    void aGreetingFromAnyWindowButTheFramingOneIsIgnored() {
        String greet = """
                const [accessToken, reference] = arguments;
                const page = top.frames[0].frames[0];
                page.postMessage({ type: "casmail:open", options: { accessToken, reference } }, "*", [new MessageChannel().port2]);""";
        browser.open(site.outerUrl());
        browser.driver().switchTo().frame(0);
        addFrame(node.url() + "/connect");
        browser.driver().switchTo().frame(0);
        browser.run("addEventListener('message', () => (window.greeted = true))");

        browser.driver().switchTo().defaultContent();
        browser.run(greet, token(), "from the outer page");
        browser.driver().switchTo().frame(0).switchTo().frame(0);
        patiently().until(() -> browser.run("return window.greeted") != null);
        browser.driver().switchTo().parentFrame();
        browser.run(greet, token(), "from the app");

        browser.driver().switchTo().frame(0);
        assertThat(shownAddress().json().get("reference").asText()).isEqualTo("from the app");
    }

    @Test
    void theConsoleCannotBeFramed() {
        browser.open(site.appUrl());
        addFrame(node.url() + "/");

        patiently()
                .untilAsserted(() -> assertThat(browser.errors()).anyMatch(error -> error.contains("frame-ancestors")));
        browser.driver().switchTo().frame(0);
        assertThat(browser.text()).doesNotContain("Sign in");
    }

    @Test
    void behindAProxysPrefixThePageOutlastsAnOutageAndPutsItsTokenInNoUrl() throws IOException {
        browser.open(site.proxiedAppUrl());
        clickImport(Map.of());
        var address = shownAddress();

        site.setApiDown(true);
        browser.awaitText("Connection lost");
        node.mail(address, Forward.inline("cams", Statements.unlocked()));
        site.setApiDown(false);

        assertThat(namesOf(awaitCalls(1))).containsExactly("success");
        browser.run("dialog.close()");
        awaitDeleted(address);
        assertThat(site.proxied()).contains("/connect", address.path()).noneMatch(url -> url.matches(".*\\bat_.*"));
    }

    @Test
    void whenTimeRunsOutTheAddressIsDeletedAndANewOneIsOffered() {
        browser.open(site.appUrl());
        clickImport(Map.of("sessionTimeoutMs", 1000));
        browser.awaitText("This address has expired");
        patiently().until(() -> addressCount() == 0);

        browser.click("Get a new address");
        assertThat(awaitCalls(2).findValuesAsText("code")).containsExactly("SESSION_TIMEOUT", "SESSION_TIMEOUT");
    }

    @Test
    void badOptionsAreNamedAndCreateNoAddress() {
        browser.open(site.appUrl());
        assertRefused(Map.of("accessToken", key), "INVALID_OPTIONS", "never an API key");
        assertRefused(Map.of("allowedSources", List.of("lic")), "INVALID_OPTIONS", "allowedSources must be");
        assertRefused(Map.of("metadata", Map.of("age", 40)), "INVALID_OPTIONS", "metadata must be");
        assertRefused(Map.of("inboundEmailId", "ie_000000000000"), "INVALID_OPTIONS", "names no address");
        assertRefused(Map.of("accessToken", "at_unknown"), "INVALID_TOKEN", "start again");
        assertThat(addressCount()).isZero();
    }

    private void assertRefused(Map<String, ?> options, String code, String message) {
        clickImport(options);
        patiently()
                .untilAsserted(() -> assertThat(browser.find("main").getDomProperty("textContent"))
                        .contains(message));
        closeWith("Close");
        JsonNode calls = awaitCalls(2);
        assertThat(namesOf(calls)).containsExactly("error", "close");
        assertThat(calls.at("/0/code").asText()).isEqualTo(code);
        patiently().until(() -> browser.findAll("casmail-connect").isEmpty());
        browser.run("calls.length = 0");
    }

    private int addressCount() {
        return call("GET", TestNode.ADDRESSES, null).expect(200).get("total").asInt();
    }

    private void addFrame(String url) {
        browser.run("""
                const frame = document.createElement("iframe");
                frame.src = arguments[0];
                document.body.append(frame);
                return new Promise((loaded) => (frame.onload = () => loaded()));""", url);
    }
}
