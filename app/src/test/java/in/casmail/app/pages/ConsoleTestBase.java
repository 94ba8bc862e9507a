package in.casmail.app.pages;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.testing.TestNode;
import org.openqa.selenium.Keys;

abstract class ConsoleTestBase extends BrowserTestBase {
    void signIn(String url) {
        browser.open(url);
        browser.fill("API key", key, Keys.ENTER);
        browser.awaitText("Sign out");
    }

    JsonNode addresses() {
        return call("GET", TestNode.ADDRESSES, null).expect(200).get("inbound_emails");
    }
}
