package in.casmail.app.client;

import static in.casmail.app.testing.TestNode.PASSWORD;
import static in.casmail.app.testing.TestNode.STATEMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.api.http.Json;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.fixtures.mail.Forward;
import in.casmail.storage.tenant.Usage;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The client against a real server. */
class ClientTest {
    private static TestNode node;
    private static String pdf;
    private final Cli cli = new Cli(node.url(), TestNode.KEY);

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        node = TestNode.start(folder.resolve("data"));
        pdf = Files.write(folder.resolve("my statement.pdf"), STATEMENT.pdf()).toString();
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @Test
    void flagsOfEveryKindReachTheServer() {
        JsonNode address = cli.run(
                        "inbound-email create --allowed-sources cams,NSDL --allowed-sources cdsl --require-dkim"
                                + " --metadata.plan premium --metadata.a.b=c=d --reference",
                        "@आशा ${HOME} 100%")
                .json();

        assertThat(address.get("allowed_sources"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrder("cams", "nsdl", "cdsl");
        assertThat(address.get("metadata"))
                .isEqualTo(Json.object().put("plan", "premium").put("a.b", "c=d"));
        assertThat(address.get("reference").asText()).isEqualTo("@आशा ${HOME} 100%");
        assertThat(address.get("require_dkim").asBoolean()).isTrue();
    }

    @Test
    void anUpdateSendsOnlyWhatWasGivenAndCanClearAField() {
        Created address = node.create(Map.of("reference", "r", "metadata", Map.of("a", "b"), "require_dkim", true));

        JsonNode changed = cli.run("inbound-email update --require-dkim=false --clear reference --id", address.id())
                .json();

        assertThat(changed.get("reference").isNull()).isTrue();
        assertThat(changed.get("require_dkim").asBoolean()).isFalse();
        assertThat(changed.at("/metadata/a").asText()).isEqualTo("b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\t\"reference\": \"0123\", \"require_dkim\": true, \"metadata\": {\"plan\": \"free\", \"rate\": \"1.50\", \"new\": \"no\"}}",
                "reference: 0123\nrequire_dkim: true\nalias:\nmetadata:\n  plan: free\n  rate: 1.50\n  new: no\n"
            })
    void standardInputIsTheBodyWithItsTextAsTypedAndFlagsOverrideIt(String body) {
        JsonNode address = cli.reading(body)
                .run("inbound-email create --metadata.plan premium")
                .json();

        assertThat(address.get("reference").asText()).isEqualTo("0123");
        assertThat(address.get("require_dkim").asBoolean()).isTrue();
        assertThat(address.get("metadata"))
                .isEqualTo(
                        Json.object().put("plan", "premium").put("rate", "1.50").put("new", "no"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pdf_passwords: [hunter2",
                "[\"hunter2\"]",
                "hunter2",
                "a: 1\n---\nb: hunter2",
                "{} hunter2",
                "reference: *hunter2"
            })
    void aBadBodyIsRefusedWithoutQuotingIt(String body) {
        Cli.Run run = cli.reading(body).run("inbound-email create");

        run.failedWith(2, "Standard input");
        assertThat(run.err()).doesNotContain("hunter2");
    }

    @Test
    void aPdfIsGivenByPathByFlagOrOnStandardInput() {
        List<Cli.Run> runs = List.of(
                cli.reading("the next line of a loop").run("smart parse --password " + PASSWORD, pdf),
                cli.with("CASMAIL_PDF_PASSWORD", PASSWORD).run("cams-kfintech parse --pdf-file", pdf),
                cli.reading(STATEMENT.pdf()).run("smart parse -"));

        assertThat(runs)
                .map(run -> run.json().at("/summary/total_value").decimalValue())
                .containsOnly(STATEMENT.totalValue());
    }

    @Test
    void eachFailureHasItsMessageAndExitCode() {
        cli.run("smart parse", pdf).failedWith(4, "none was given. (HTTP 400, INVALID_PASSWORD, req_");
        cli.run("nsdl parse --password " + PASSWORD, pdf).failedWith(5, "Unsupported CAS type: This statement is from");
        cli.run("smart parse missing.pdf").failedWith(5, "missing.pdf: no such file");
        cli.run("smart parse a.pdf --pdf-file b.pdf").failedWith(2, "Give one file");
        cli.run("inbound-email retrieve --id ie_0 --request-id req_mine")
                .failedWith(1, "not found (HTTP 404, req_mine)");
        cli.run("inbound-email retrieve").failedWith(2, "--id");
        cli.run("inbound-email retrieve --id ..").failedWith(2, "id must not be");
        cli.run("inbound-email list --status closed").failedWith(2, "must be one of active, paused, all");
        cli.run("inbound-email list --limit 0").failedWith(2, "--limit");
        cli.run("inbound-email create --reference", Character.toString(0xFFFD)).failedWith(2, "locale");
        cli.run("inbound-email").failedWith(2, "Missing required subcommand");
        cli.run("credits check --base-url localhost:1").failedWith(2, "--base-url");
        cli.run("credits check --api-key", "sk_\nsecret").failedWith(2, "The API key holds a character");
        cli.with("CASMAIL_API_KEY", "").run("credits check").failedWith(2, "No API key");
    }

    @Test
    void theOptionsMayStandAtAnyLevel() {
        var unset = new Cli("not a URL", "sk_wrong");

        String yaml = unset.run("--base-url " + node.url() + "/ credits --format=yaml check --api-key " + TestNode.KEY)
                .text();

        assertThat(yaml).contains("is_unlimited: true");
        unset.run("--api-key sk_other keys list").failedWith(2, "keys");
    }

    @Test
    void debugShowsTheExchangeButNoSecret() {
        Cli.Run run = cli.reading("unheard_of: secret-1")
                .run("inbound-email create --debug --reference visible --pdf-passwords secret-2"
                        + " --callback-url http://localhost/secret-3 --metadata.pan secret-4");
        String link = cli.run("downloads pdf --debug --filename f --expires 1 --signature secret-5")
                .err();

        assertThat(run.err())
                .contains("> POST " + node.url() + "/v4/inbound-email", "visible", "< 201", "x-request-id");
        assertThat(run.err() + link)
                .doesNotContain(
                        "secret-",
                        TestNode.KEY,
                        run.json().get("webhook_secret").asText());
    }

    @Test
    void aListLongerThanAPageComesWhole() {
        String key = node.keyOfTenant("many");
        for (int i = 0; i < 103; i++) {
            node.callAs(key, "POST", TestNode.ADDRESSES, null).expect(201);
        }
        cli.with("CASMAIL_API_KEY", key);

        assertThat(cli.run("inbound-email list").jsonLines()).hasSize(103).doesNotHaveDuplicates();
        assertThat(cli.run("inbound-email list --format json --offset 1 --limit 101")
                        .json())
                .hasSize(101);
    }

    @Test
    void usageLongerThanAPageComesWholeOrUpToItsLimit() {
        String key = node.keyOfTenant("busy");
        Instant then = Instant.now().minusSeconds(60);
        for (int row = 0; row < 503; row++) {
            node.node()
                    .storage()
                    .usage()
                    .add("busy", new Usage("req_" + row, "smart_parser", "/v4/smart/parse", 200, BigDecimal.ONE, then));
        }

        assertThat(cli.run("logs list --api-key " + key).jsonLines())
                .hasSize(503)
                .doesNotHaveDuplicates();
        assertThat(cli.run("logs list --limit 501 --api-key " + key).jsonLines())
                .hasSize(501);
    }

    @Test
    void followPrintsEachFileAsItArrives() throws IOException {
        Created address = node.create(Map.of());
        node.receiveStatement(address);
        var following = CompletableFuture.supplyAsync(
                () -> cli.run("inbound-email files list --follow --limit 2 --id", address.id()));
        await().atMost(TestNode.PATIENCE).until(() -> cli.printed().size() > 0);
        assertThat(following).isNotDone();

        node.mail(address, Forward.inline("cams", STATEMENT.pdf()).fileName("second.pdf"));

        assertThat(following.join().jsonLines())
                .map(file -> file.get("message_id").asText())
                .containsExactlyElementsOf(node.files(address).findValuesAsText("message_id"))
                .hasSize(2);
    }

    @Test
    void aPdfIsDownloadedUnchangedButNotToATerminal() throws IOException {
        URI link = URI.create(
                node.receiveStatement(node.create(Map.of())).get("url").asText());
        String download = "downloads pdf --filename " + Path.of(link.getPath()).getFileName() + " --"
                + link.getQuery().replace("&", " --");

        assertThat(cli.with("CASMAIL_API_KEY", "").run(download).exitCode()).isZero();
        assertThat(cli.printed().toByteArray()).isEqualTo(STATEMENT.pdf());
        cli.onTerminal().run(download).failedWith(2, "Send it to a file");
    }

    @Test
    void aWholeLinkIsFetchedWhereItLeadsWithoutTheKey() throws IOException {
        String link = node.receiveStatement(node.create(Map.of())).get("url").asText();
        cli.with("CASMAIL_BASE_URL", "http://127.0.0.1:9");

        for (String command : List.of("downloads --debug", "downloads pdf --debug")) {
            Cli.Run run = cli.run(command, link);
            assertThat(cli.printed().toByteArray()).as(run.err()).isEqualTo(STATEMENT.pdf());
            assertThat(run.err()).doesNotContain("signature", "x-api-key");
        }
        cli.run("downloads pdf", link + "0").failedWith(1, "HTTP 403");
        cli.run("downloads pdf --expires 1", link).failedWith(2, "either a whole URL");
        cli.run("downloads").failedWith(2, "either a whole URL");
        cli.run("downloads", "file:///etc/hosts").failedWith(2, "URL must be");
    }

    @Test
    void theFieldsOfANarrowTokenKeepTheirTypesInFlagsAndInYaml() {
        JsonNode token = cli.reading("address: {reference: 007, require_dkim: true, metadata: {floor: 01}}")
                .run(
                        "access-token create --address.keep-days 30 --address.allowed-sources cams,nsdl --address.metadata.plan 5")
                .json();

        JsonNode address = node.callAs(token.get("access_token").asText(), "POST", TestNode.ADDRESSES, null)
                .expect(201);

        assertThat(address.get("reference").asText()).isEqualTo("007");
        assertThat(address.get("require_dkim").asBoolean()).isTrue();
        assertThat(address.get("keep_days").asInt()).isEqualTo(30);
        assertThat(address.get("allowed_sources")).hasSize(2);
        assertThat(address.get("metadata"))
                .isEqualTo(Json.object().put("floor", "01").put("plan", "5"));
    }

    @Test
    void anUploadShowsInTheTenantsFeedAndEachTableSaysWhetherItReconciled() {
        Created address = node.create(Map.of("reference", "uploader"));
        cli.run("inbound-email files upload --password " + TestNode.PASSWORD + " --id " + address.id(), pdf)
                .text();

        for (String list :
                List.of("files list --reference uploader", "inbound-email files list --id " + address.id())) {
            assertThat(cli.run(list + " --format pretty").text())
                    .contains("RECONCILIATION_STATUS", "HOLDINGS_STATUS", " ok");
        }
        cli.run("files list --follow --order newest").failedWith(2, "--order newest");
    }
}
