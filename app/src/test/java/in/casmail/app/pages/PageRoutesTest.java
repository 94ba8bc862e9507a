package in.casmail.app.pages;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.app.testing.TestNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageRoutesTest {
    private static final String POLICY = "Content-Security-Policy";

    private static TestNode node;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        node = TestNode.start(folder);
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/, text/html",
        "/connect, text/html",
        "/connect.js, text/javascript",
        "/assets/common/api.js, text/javascript",
        "/assets/common/base.css, text/css",
        "/assets/common/logo.svg, image/svg+xml"
    })
    void eachFileIsServedWithoutAKeyUnderAStrictPolicy(String path, String type) {
        var answer = get(path);

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.header("Content-Type")).startsWith(type);
        assertThat(answer.header(POLICY))
                .contains("default-src 'none'", "script-src 'self';", "style-src 'self';")
                .doesNotContain("unsafe");
    }

    @Test
    void onlyTheInvestorsPageMayBeFramed() {
        assertThat(get("/").header(POLICY)).contains("frame-ancestors 'none'");
        assertThat(get("/connect").header(POLICY)).doesNotContain("frame-ancestors");
    }

    @Test
    void anUnchangedFileIsNotSentAgain() {
        String tag = get("/connect.js").header("ETag");

        assertThat(TestNode.send(node.request(null, "/connect.js").header("If-None-Match", tag))
                        .status())
                .isEqualTo(304);
        assertThat(get("/connect").header("ETag")).isNotEqualTo(tag);
    }

    @Test
    void aTrailingSlashLeadsToThePageWithoutLosingAProxysPrefix() {
        var answer = get("/connect/");

        assertThat(answer.status()).isEqualTo(301);
        assertThat(answer.header("Location")).isEqualTo("../connect");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/assets/common/missing.js",
                "/assets/common/",
                "/assets/%2e%2e/console.html",
                "/assets/common/..%2f..%2fPageRoutes.class",
                "/console.html"
            })
    void nothingElseInTheJarIsServed(String path) {
        assertThat(get(path).status()).isIn(400, 404);
    }

    private static TestNode.Answer get(String path) {
        return TestNode.fetch(node.url() + path);
    }
}
