package in.casmail.app.api;

import static in.casmail.app.testing.TestNode.ADDRESSES;
import static in.casmail.app.testing.TestNode.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.app.testing.TestNode;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.app.testing.TestReceiver;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Addresses that last, the ways to find them, and the tokens that may make them. */
class LastingAddressTest extends NodeFixture {
    @Test
    void aFileOutlivesItsLinks() throws IOException {
        Created address = node.create(Map.of("keep_days", 10));
        JsonNode file = node.receiveStatement(address);
        assertThat(file.get("expires_in").asLong()).isEqualTo(48 * 3_600);

        clock.advance(Duration.ofDays(9));

        assertThat(TestNode.fetch(file.get("url").asText()).status()).isEqualTo(403);
        JsonNode later = node.files(address).get(0);
        assertThat(later.get("expires_in").asLong()).isEqualTo(24 * 3_600);
        assertThat(TestNode.fetch(later.get("url").asText()).status()).isEqualTo(200);
        clock.advance(Duration.ofDays(1));
        assertThat(node.files(address)).isEmpty();
    }

    @Test
    void keepDaysHasItsRangeAndNeedsAKey() {
        Created address = node.create(Map.of("keep_days", 400));

        assertThat(node.call("POST", ADDRESSES, Map.of("keep_days", 401))
                        .expect(400)
                        .get("msg")
                        .asText())
                .contains("1 to 400");
        node.call("PATCH", address.path(), Map.of("keep_days", 0)).expect(400);
        node.callAs(node.token(Map.of()), "POST", ADDRESSES, Map.of("keep_days", 1))
                .expect(403);
        assertThat(node.call("PATCH", address.path(), Map.of("reference", "r"))
                        .expect(200)
                        .get("keep_days")
                        .asInt())
                .isEqualTo(400);
        assertThat(node.call("PATCH", address.path(), "{\"keep_days\": null}")
                        .expect(200)
                        .get("keep_days")
                        .isNull())
                .isTrue();
    }

    @Test
    void anAddressIsFoundByItsReferenceOrEmail() {
        Created address = node.create(Map.of("reference", "only one", "alias", "find-me"));

        for (String query : List.of("reference=only+one", "email=FIND-ME", "email=Find-Me@IMPORT.localhost")) {
            assertThat(node.call("GET", ADDRESSES + "?" + query).expect(200).findValuesAsText("email"))
                    .containsExactly(address.email());
        }
        for (String query : List.of(
                "reference=Only+one", "reference=%00", "email=find-me@example.org", "email=find-me&reference=x")) {
            assertThat(node.call("GET", ADDRESSES + "?" + query)
                            .expect(200)
                            .get("total")
                            .asInt())
                    .as(query)
                    .isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ADDRESSES + "?reference",
                ADDRESSES + "?email",
                "/v4/files?reference",
                "/v4/files?forwarded_by",
                "/v4/events?reference",
                "/v4/events?forwarded_by"
            })
    void anEmptyOrMalformedFilterShowsNobodysItems(String filter) throws IOException {
        Created address = node.create(Map.of("reference", "someone"));
        node.receiveStatement(address);
        node.node().storage().feeds().catchUp();
        // Unlike the JDK's newer client, this one sends a percent sign as it is.
        var malformed = (HttpURLConnection) new URL(node.url() + filter + "=100%").openConnection();
        malformed.setRequestProperty("x-api-key", TestNode.KEY);

        assertThat(node.call("GET", filter + "=").json().findValues("inbound_email_id"))
                .isEmpty();
        assertThat(malformed.getResponseCode()).isEqualTo(400);
    }

    @Test
    void allOfOneReferenceIsErasedAndNothingElse() throws IOException {
        String otherKey = node.keyOfTenant("neighbour");
        Created first = node.create(Map.of("reference", "leaving", "keep_days", 9));
        node.create(Map.of("reference", "leaving"));
        Created staying = node.create(Map.of("reference", "staying"));
        var foreign = new Created(node.callAs(otherKey, "POST", ADDRESSES, Map.of("reference", "leaving"))
                .expect(201));
        String url = node.receiveStatement(first).get("url").asText();

        node.call("DELETE", ADDRESSES + "?reference=").expect(400);
        node.call("DELETE", ADDRESSES + "?reference=leaving&status=paused").expect(400);
        assertThat(node.call("DELETE", ADDRESSES + "?reference=leaving")
                        .expect(200)
                        .get("deleted")
                        .asInt())
                .isEqualTo(2);

        node.call("GET", first.path()).expect(404);
        assertThat(TestNode.fetch(url).status()).isEqualTo(403);
        assertThat(node.call("GET", "/v4/events?reference=leaving").expect(200).get("events"))
                .isEmpty();
        node.call("GET", staying.path()).expect(200);
        node.callAs(otherKey, "GET", foreign.path(), null).expect(200);
    }

    @Test
    void aNarrowTokenMakesOnlyItsOwnKindOfAddress() throws IOException {
        try (var receiver = new TestReceiver()) {
            String token = node.token(Map.of(
                    "address",
                    Map.of(
                            "reference",
                            "u7",
                            "callback_url",
                            receiver.url(),
                            "pdf_passwords",
                            List.of(PASSWORD),
                            "keep_days",
                            3)));

            var address =
                    new Created(node.callAs(token, "POST", ADDRESSES, Map.of("reference", "u7", "require_dkim", false))
                            .expect(201));

            assertThat(address.json().get("webhook_secret").isNull()).isTrue();
            assertThat(address.json().get("keep_days").asInt()).isEqualTo(3);
            assertThat(node.receiveStatement(address).get("parse_status").asText())
                    .isEqualTo("parsed");
            assertThat(receiver.awaitCall(1).json().get("reference").asText()).isEqualTo("u7");
            Map.of(
                            "reference",
                            "u8",
                            "alias",
                            "support",
                            "callback_url",
                            "https://elsewhere.example.com/",
                            "keep_days",
                            4,
                            "metadata",
                            Map.of("a", "b"),
                            "allowed_sources",
                            List.of("cams"),
                            "require_dkim",
                            true,
                            "pdf_passwords",
                            List.of(PASSWORD))
                    .forEach((field, value) -> assertThat(node.callAs(token, "POST", ADDRESSES, Map.of(field, value))
                                    .expect(403)
                                    .get("msg")
                                    .asText())
                            .contains(field));
            node.callAs(token, "DELETE", address.path(), null).expect(403);
            assertThat(node.callAs(token, "POST", "/v1/token/verify", null)
                            .expect(200)
                            .get("address"))
                    .isEqualTo(json("{\"reference\": \"u7\"}"));
        }
    }

    @Test
    void aNarrowTokenDeletesOnlyABriefAddressThatItMade() {
        Created named = node.create(Map.of());
        String token = node.token(Map.of("address", Map.of(), "inbound_email_ids", List.of(named.id())));
        var own = new Created(node.callAs(token, "POST", ADDRESSES, null).expect(201));

        node.callAs(token, "GET", named.path(), null).expect(200);
        node.callAs(token, "DELETE", named.path(), null).expect(403);
        node.callAs(token, "DELETE", own.path(), null).expect(200);
    }

    @Test
    void aTokensAddressIsCheckedWhenTheTokenIsMade() {
        for (Object address : List.of(
                "u7",
                Map.of("alias", "one"),
                Map.of("callback_url", "ftp://x"),
                Map.of("metadata", Map.of("a", "b".repeat(5_000))))) {
            node.call("POST", "/v1/token", Map.of("address", address)).expect(400);
        }
        String longest = node.token(Map.of("address", Map.of("metadata", Map.of("a", "b".repeat(4_000)))));
        node.callAs(longest, "POST", ADDRESSES, null).expect(201);
    }
}
