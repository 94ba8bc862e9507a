package in.casmail.app.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import in.casmail.app.testing.TestNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

/** Uses a page as a person does, by the words on it. Every step waits until the page is ready for it. */
record Browser(ChromeDriver driver) {
    private static final String FIND_CONTROL = """
            const [name] = arguments;
            const scope = document.querySelector("dialog[open]") ?? document;
            const control = [...scope.querySelectorAll("button, a, summary, label")].find((element) =>
              element.checkVisibility() && !element.ariaDisabled && element.innerText.trim().startsWith(name));
            return control ?? null;""";

    private static final String AUDIT = """
            return axe.run({ iframes: false, preload: false, resultTypes: ["violations"] }).then(({ violations }) =>
              violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)));""";

    static ConditionFactory patiently() {
        return await().atMost(TestNode.PATIENCE)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptionsInstanceOf(WebDriverException.class);
    }

    /** Always loads anew, even when only the fragment differs. */
    void open(String url) {
        driver.get("about:blank");
        driver.get(url);
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    String text() {
        return (String) run("return document.body.innerText");
    }

    void awaitText(String... parts) {
        patiently().untilAsserted(() -> assertThat(text()).contains(parts));
    }

    WebElement find(String selector) {
        return patiently().until(() -> driver.findElement(By.cssSelector(selector)), Objects::nonNull);
    }

    List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** The button, link or label whose words begin so. */
    WebElement control(String name) {
        return patiently().alias(name).until(() -> (WebElement) run(FIND_CONTROL, name), Objects::nonNull);
    }

    void click(String name) {
        patiently().untilAsserted(() -> control(name).click());
    }

    void fill(String label, CharSequence... keys) {
        click(label);
        type(keys);
    }

    /** Types into whatever has the focus. */
    void type(CharSequence... keys) {
        focused().sendKeys(keys);
    }

    WebElement focused() {
        return driver.switchTo().activeElement();
    }

    void useDesktop() {
        emulate(1280, 900, "light");
    }

    void useDarkPhone() {
        emulate(360, 740, "dark");
    }

    private void emulate(int width, int height, String colours) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colours))));
    }

    /** The page passes axe-core's rules, contrast among them, and has nothing to scroll sideways. */
    void assertAccessible() throws IOException {
        if (run("return window.axe?.version") == null) {
            try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
                run(new String(axe.readAllBytes(), UTF_8));
            }
        }
        assertThat((List<?>) run(AUDIT)).isEmpty();
        String tooWide = """
                return [...document.querySelectorAll("html, main, dialog, .account")]
                  .filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.cloneNode().outerHTML);""";
        assertThat((List<?>) run(tooWide)).isEmpty();
    }

    /** Uncaught exceptions and CSP violations since the last call. An HTTP error status is neither. */
    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
    }
}
