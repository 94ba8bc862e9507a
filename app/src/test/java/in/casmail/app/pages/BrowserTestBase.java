package in.casmail.app.pages;

import static in.casmail.app.pages.Browser.patiently;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import in.casmail.app.testing.TestNode;
import in.casmail.fixtures.mail.Mime;
import in.casmail.fixtures.mail.SmtpSender;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives each test a tenant of its own on the one node and browser that all page tests share, and fails it on any
 * uncaught exception or CSP violation.
 */
@ExtendWith(BrowserTestBase.Setup.class)
abstract class BrowserTestBase {
    /** It has no slash or quote, so it survives as a file name. */
    static final String MARKUP = "<img src=x onerror=alert(1)><b>&amp;";

    static final String CONFIRMATION_LINK = "https://mail-settings.google.com/mail/vf-abc";

    TestNode node;
    Browser browser;
    AppSite site;
    Path downloads;
    String key;

    TestNode.Answer call(String method, String path, Object body) {
        return node.callAs(key, method, path, body);
    }

    TestNode.Created create(Map<String, ?> fields) {
        return new TestNode.Created(call("POST", TestNode.ADDRESSES, fields).expect(201));
    }

    void awaitFiles(TestNode.Created address, int count) {
        patiently()
                .until(() -> call("GET", address.path() + "/files", null)
                                .json()
                                .get("count")
                                .asInt()
                        == count);
    }

    int mailFrom(String sender, TestNode.Created address, String subject, String text) throws IOException {
        Mime mail = Mime.text(text).with("From: " + sender, "To: " + address.email(), "Subject: " + subject);
        return SmtpSender.send(node.node().smtpAddress(), sender, address.email(), mail.bytes())
                .code();
    }

    void mailConfirmation(TestNode.Created address) throws IOException {
        String subject = "(#123456789) Gmail Forwarding Confirmation";
        assertThat(mailFrom("forwarding-noreply@google.com", address, subject, CONFIRMATION_LINK))
                .isEqualTo(250);
    }

    void assertNoMarkupWasParsed() {
        assertThat(browser.findAll("main img, main b")).isEmpty();
    }

    /** JUnit closes it after the last test. */
    private record Shared(Path folder, TestNode node, Browser browser) implements AutoCloseable {
        static Shared start(Chromium chromium) {
            try {
                Path folder = Files.createTempDirectory("casmail-pages");
                TestNode node = TestNode.start(folder.resolve("data"));
                return new Shared(folder, node, new Browser(chromium.start(folder)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() throws IOException {
            browser.driver().quit();
            node.close();
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    static final class Setup implements BeforeEachCallback, AfterEachCallback {
        @Override
        public void beforeEach(ExtensionContext context) throws IOException {
            Chromium chromium =
                    Chromium.find().orElseGet(() -> abort("Browser tests need chromium and chromedriver on the PATH"));
            Shared shared = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Shared.class, unused -> Shared.start(chromium), Shared.class);
            var test = (BrowserTestBase) context.getRequiredTestInstance();
            test.node = shared.node();
            test.downloads = shared.folder();
            test.key = test.node.keyOfTenant("tenant-" + UUID.randomUUID());
            test.site = new AppSite(test.node);
            test.browser = shared.browser();
            test.browser.useDesktop();
        }

        @Override
        public void afterEach(ExtensionContext context) {
            var test = (BrowserTestBase) context.getRequiredTestInstance();
            if (test.browser != null) {
                test.browser.driver().switchTo().defaultContent();
                test.browser.run("if (location.protocol === 'http:') sessionStorage.clear()");
                test.browser.driver().get("about:blank");
                test.site.close();
                assertThat(test.browser.errors()).isEmpty();
            }
        }
    }
}
