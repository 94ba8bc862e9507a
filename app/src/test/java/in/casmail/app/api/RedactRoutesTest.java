package in.casmail.app.api;

import static in.casmail.app.testing.TestNode.PASSWORD;
import static in.casmail.app.testing.TestNode.STATEMENT;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.app.testing.TestNode.Answer;
import in.casmail.app.testing.TestNode.Created;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Statement;
import in.casmail.storage.file.PasswordGuesses;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RedactRoutesTest extends NodeFixture {

    @Test
    void aStoredPasswordGivesAnUnlockedCopyWithTheFiguresAndWithoutTheName() throws IOException {
        Answer answer = node.call("POST", routeOfAFileAt(node.create(Map.of("pdf_passwords", List.of(PASSWORD)))));

        assertThat(answer.header("Content-Type")).isEqualTo("application/pdf");
        assertThat(answer.header("Content-Disposition")).endsWith("\"redacted.pdf\"");
        assertThat(answer.header("X-Same-Problems")).isEqualTo("true");
        assertThat(read(answer).totalValue()).isEqualByComparingTo(STATEMENT.totalValue());
        assertThat(read(answer).investor().name())
                .hasSameSizeAs(STATEMENT.investorName())
                .isNotEqualTo(STATEMENT.investorName());
    }

    @Test
    void theOptionsAreThoseOfTheCommandAndTheFileStaysLocked() throws IOException {
        Created address = node.create(Map.of());
        String house = STATEMENT.portfolio().folios().get(0).amc();

        Answer answer = node.call(
                "POST", routeOfAFileAt(address), Map.of("password", PASSWORD, "figures", true, "keep", List.of(house)));

        assertThat(answer.header("X-Same-Problems")).isEqualTo("false");
        assertThat(read(answer).totalValue()).isNotEqualByComparingTo(STATEMENT.totalValue());
        assertThat(read(answer).folios().get(0).amc()).isEqualTo(house);
        assertThat(node.files(address).findValuesAsText("parse_status")).containsExactly("password_required");
    }

    @Test
    void passwordsCannotBeGuessedAtWill() throws IOException {
        String route = routeOfAFileAt(node.create(Map.of()));

        assertThat(node.call("POST", route).expect(400).toString()).contains("INVALID_PASSWORD", "none was given");
        for (int guess = 0; guess < PasswordGuesses.ALLOWED; guess++) {
            node.call("POST", route, Map.of("password", "wrong")).expect(400);
        }
        node.call("POST", route, Map.of("password", PASSWORD)).expect(429);
    }

    private static String routeOfAFileAt(Created address) throws IOException {
        return address.path() + "/files/"
                + node.receiveStatement(address).get("message_id").asText() + "/redact";
    }

    private static Statement read(Answer answer) {
        return ((ParseOutcome.Parsed) new CasParser().parse(answer.response().body(), List.of())).statement();
    }
}
