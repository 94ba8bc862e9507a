package in.casmail.app.pages;

import static in.casmail.app.pages.Browser.patiently;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.api.http.Json;
import in.casmail.app.testing.TestNode;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;

/** Opens the investor's page as an app does, and reads what the app was told. */
abstract class InvestorsPageTestBase extends BrowserTestBase {
    String token() {
        return token(Map.of());
    }

    String token(Map<String, ?> fields) {
        return call("POST", "/v1/token", fields).expect(200).get("access_token").asText();
    }

    /** Leaves the browser inside the dialog. */
    TestNode.Created openDialog(Map<String, ?> options) {
        browser.open(site.appUrl());
        clickImport(options);
        return shownAddress();
    }

    void clickImport(Map<String, ?> options) {
        Map<String, Object> all = new HashMap<>(Map.of("accessToken", token(), "pollIntervalMs", 100));
        all.putAll(options);
        browser.run("prepare(arguments[0])", all);
        browser.click("Import");
        enterDialog();
    }

    /** Reloads the app, which forgets what it was told. */
    void reloadApp() {
        browser.driver().switchTo().defaultContent();
        browser.driver().navigate().refresh();
    }

    void enterDialog() {
        var frame = browser.find("casmail-connect").getShadowRoot().findElement(By.cssSelector("iframe"));
        browser.driver().switchTo().frame(frame);
    }

    TestNode.Created shownAddress() {
        String email = browser.find(".email").getText();
        String id = email.substring(0, email.indexOf('@'));
        return new TestNode.Created(
                call("GET", TestNode.ADDRESSES + "/" + id, null).expect(200));
    }

    /** Presses a key on the control that has the focus, to close the dialog. */
    void closeWith(Keys key) {
        WebElement control = browser.focused();
        try {
            control.sendKeys(key);
        } catch (WebDriverException frameIsGone) {
            // The frame can go before the driver has finished with it. The caller checks that the dialog closed.
        }
        browser.driver().switchTo().defaultContent();
    }

    void closeWith(String buttonName) {
        browser.run("arguments[0].focus()", browser.control(buttonName));
        closeWith(Keys.ENTER);
    }

    /** Leaves the dialog for the app, and waits until that many of its callbacks have run. */
    JsonNode awaitCalls(int count) {
        browser.driver().switchTo().parentFrame();
        return patiently().until(this::calls, calls -> calls.size() >= count);
    }

    JsonNode calls() {
        return Json.MAPPER.valueToTree(browser.run("return calls"));
    }

    List<String> namesOf(JsonNode calls) {
        return calls.valueStream().map(each -> each.get("name").asText()).toList();
    }

    void awaitDeleted(TestNode.Created address) {
        patiently().until(() -> call("GET", address.path(), null).status() == 404);
    }

    TestNode.Created openLink() {
        browser.open(node.url() + "/connect#pollIntervalMs=100&allowedSources=cams,nsdl&accessToken=" + token());
        return shownAddress();
    }

    void drop(byte[] content) {
        browser.run("""
                const dataTransfer = new DataTransfer();
                const bytes = Uint8Array.from(atob(arguments[0]), (character) => character.charCodeAt(0));
                dataTransfer.items.add(new File([bytes], "dropped.pdf"));
                document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
                """, Base64.getEncoder().encodeToString(content));
    }
}
