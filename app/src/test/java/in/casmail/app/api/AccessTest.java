package in.casmail.app.api;

import static in.casmail.app.testing.TestNode.ADDRESSES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.api.http.Route;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.storage.tenant.ApiKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every route, tried by everyone who is not its owner. */
class AccessTest extends NodeFixture {
    /** The status with no key, with another tenant's key, with a token for other addresses, and with one for this address. */
    private static final String TABLE = """
            POST   /v4/inbound-email                                 401 201 201 201
            GET    /v4/inbound-email                                 401 200 200 200
            GET    /v4/inbound-email/{id}                            401 404 404 200
            PATCH  /v4/inbound-email/{id}                            401 404 403 403
            GET    /v4/inbound-email/{id}/files                      401 404 404 200
            POST   /v4/inbound-email/{id}/files                      401 404 404 400
            GET    /v4/inbound-email/{id}/files/{message_id}         401 404 404 200
            DELETE /v4/inbound-email/{id}/files/{message_id}         401 404 403 403
            DELETE /v4/inbound-email                                 401 400 403 403
            GET    /v4/files                                         401 200 403 403
            GET    /v4/events                                        401 200 403 403
            GET    /v4/summary                                       401 200 403 403
            POST   /v4/replay                                        401 200 403 403
            GET    /v4/inbound-email/{id}/events                     401 404 404 200
            POST   /v4/inbound-email/{id}/files/{message_id}/parse   401 404 404 400
            POST   /v4/inbound-email/{id}/files/{message_id}/redact  401 404 403 403
            GET    /v4/inbound-email/{id}/portfolio                  401 404 404 200
            GET    /v4/inbound-email/{id}/gains                      401 404 404 200
            POST   /v4/inbound-email/{id}/replay                     401 404 403 403
            POST   /v4/inbound-email/{id}/rotate-secret              401 404 403 403
            POST   /v4/inbound-email/{id}/sample                     401 404 403 403
            GET    /v4/downloads/pdf/{filename}                      403 403 403 403
            GET    /v4/downloads/holdings/{message_id}               403 403 403 403
            POST   /v4/smart/parse                                   401 400 400 400
            POST   /v4/cdsl/parse                                    401 400 400 400
            POST   /v4/nsdl/parse                                    401 400 400 400
            POST   /v4/cams_kfintech/parse                           401 400 400 400
            POST   /v1/token                                         401 200 400 400
            POST   /v1/access-token                                  401 200 400 400
            POST   /v1/token/verify                                  401 200 200 200
            POST   /v1/verify-token                                  401 200 200 200
            POST   /v1/credits                                       401 200 400 400
            POST   /credits                                          401 200 400 400
            POST   /v1/usage                                         401 200 400 400
            POST   /logs                                             401 200 400 400
            POST   /v1/usage/summary                                 401 200 400 400
            POST   /logs/summary                                     401 200 400 400
            GET    /metrics                                          401 403 403 403
            GET    /healthz                                          200 200 200 200
            GET    /readyz                                           200 200 200 200
            DELETE /v4/inbound-email/{id}                            401 404 404 200
            """;

    private static List<String[]> rows() {
        return TABLE.lines().map(line -> line.split(" +")).toList();
    }

    @Test
    void theTableLacksOnlyPagesThatAreOpenToAll() {
        List<String> listed = rows().stream().map(row -> row[0] + " " + row[1]).toList();

        assertThat(node.node().routes())
                .filteredOn(route -> !listed.contains(route.method() + " " + route.path()))
                .allMatch(route -> route.method().equals("GET")
                        && route.access() == Route.Access.OPEN
                        && !route.path().startsWith("/v"));
    }

    @Test
    void eachRouteAnswersEachStrangerAsTheTableSays() throws IOException {
        Created address = node.create(Map.of("reference", "private-reference"));
        JsonNode file = node.receiveStatement(address);
        List<String> callers = Arrays.asList(
                null,
                node.keyOfTenant("other"),
                node.token(Map.of()),
                node.token(Map.of("inbound_email_ids", List.of(address.id()))));

        for (String[] row : rows()) {
            String path = row[1].replace("{id}", address.id())
                    .replace("{message_id}", file.get("message_id").asText())
                    .replace("{filename}", file.get("filename").asText());
            for (int caller = 0; caller < callers.size(); caller++) {
                var answer = node.callAs(callers.get(caller), row[0], path, null);

                assertThat(answer.status())
                        .as("%s %s, caller %d", row[0], row[1], caller)
                        .isEqualTo(Integer.parseInt(row[2 + caller]));
                if (caller < 3) {
                    assertThat(answer.text()).doesNotContain(address.id(), "private-reference");
                }
            }
        }
    }

    @Test
    void aTokenCannotNameAnotherTenantsAddressOrBorrowAFile() throws IOException {
        Created address = node.create(Map.of());
        String messageId = node.receiveStatement(address).get("message_id").asText();
        String otherKey = node.keyOfTenant("other");
        String token = node.callAs(otherKey, "POST", "/v1/token", Map.of("inbound_email_ids", List.of(address.id())))
                .expect(200)
                .get("access_token")
                .asText();
        var own = new Created(node.callAs(token, "POST", ADDRESSES, null).expect(201));

        node.callAs(token, "GET", address.path(), null).expect(404);
        node.callAs(token, "POST", own.path() + "/files/" + messageId + "/parse", Map.of("password", TestNode.PASSWORD))
                .expect(404);
        node.callAs(token.replace(address.id(), own.id()), "GET", ADDRESSES, null)
                .expect(403);
    }

    @Test
    void aTokenEndsWithItsTimeOrItsKey() {
        String key = node.keyOfTenant("brief");
        String brief = node.token(Map.of("expiry_minutes", 1));
        String orphaned = node.callAs(key, "POST", "/v1/token", null)
                .json()
                .get("access_token")
                .asText();
        assertThat(node.call("POST", "/v1/token/verify", Map.of("access_token", brief))
                        .json()
                        .get("expires_at")
                        .asText())
                .isEqualTo(clock.instant().plusSeconds(60).toString());

        clock.advance(Duration.ofMinutes(1));
        ApiKeys keys = node.node().storage().keys();
        keys.revoke(keys.find(key).orElseThrow().id());

        node.callAs(brief, "GET", ADDRESSES, null).expect(403);
        node.callAs(orphaned, "GET", ADDRESSES, null).expect(403);
        assertThat(node.callAs(brief, "POST", "/v1/token/verify", null)
                        .expect(200)
                        .get("error")
                        .asText())
                .isEqualTo("Token has expired");
        assertThat(node.call("POST", "/v1/token", Map.of("expiry_minutes", 61))
                        .expect(400)
                        .get("detail")
                        .asText())
                .contains("1 to 60");
    }

    @Test
    void theWiderScopeAndTheRateLimitAreSettings(@TempDir Path folder) throws IOException {
        try (TestNode wide = TestNode.start(folder, clock, "--token-scope=tenant", "--rate-limit=2")) {
            Created address = wide.create(Map.of());
            String token = wide.token(Map.of());

            var limited = wide.call("GET", ADDRESSES);

            assertThat(limited.expect(429).get("code").asText()).isEqualTo("RATE_LIMITED");
            assertThat(limited.header("Retry-After")).isEqualTo("1");
            wide.callAs(token, "GET", address.path(), null).expect(200);
            clock.advance(Duration.ofSeconds(1));
            wide.call("GET", ADDRESSES).expect(200);

            String narrow = wide.token(Map.of("address", Map.of()));
            wide.callAs(narrow, "GET", address.path(), null).expect(404);
            wide.call("POST", "/v1/token/verify").expect(429);
            assertThat(Stream.of("sk_one", "sk_two", "at_three")
                            .map(bad -> wide.callAs(bad, "POST", "/v1/token/verify", null)
                                    .status()))
                    .containsExactly(200, 200, 429);
        }
    }
}
