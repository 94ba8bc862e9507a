package in.casmail.client.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import in.casmail.client.document.Input;
import in.casmail.client.document.Operation;
import in.casmail.client.terminal.Printable;
import java.io.PrintWriter;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;

/** What {@code --debug} shows. Answers hold secrets, links and statements, so of their bodies it gives only the size. */
final class DebugLog {
    private static final String HIDDEN = "REDACTED";
    private static final List<String> ANSWER_HEADERS =
            List.of("content-type", "x-request-id", "x-credits-used", "retry-after");

    private final Requests requests;
    private final PrintWriter out;

    DebugLog(Requests requests, PrintWriter out) {
        this.requests = requests;
        this.out = out;
    }

    void sent(Operation operation, ObjectNode arguments, HttpRequest request) throws ClientException {
        ObjectNode shown = withoutSecrets(operation, arguments);
        print("> " + request.method() + " " + requests.url(operation, shown));
        request.headers()
                .map()
                .forEach((name, values) ->
                        print("> " + name + ": " + (name.equals(Requests.KEY_HEADER) ? HIDDEN : values.get(0))));
        if (operation.hasBody()) {
            print("> " + ExactJson.line(Requests.body(operation, shown)));
        }
    }

    void followed(URI link) {
        print("> GET " + link.getScheme() + "://" + link.getAuthority() + "/" + HIDDEN);
    }

    void received(Answer answer, Duration took) {
        print("< " + answer.status() + ", " + answer.bytes().length + " bytes in " + took.toMillis() + " ms");
        for (String name : ANSWER_HEADERS) {
            answer.header(name).ifPresent(value -> print("< " + name + ": " + value));
        }
    }

    /** Nothing says what an unknown field or a map of the user's own holds, so those are hidden too. */
    private static ObjectNode withoutSecrets(Operation operation, ObjectNode arguments) {
        ObjectNode shown = arguments.objectNode();
        arguments.forEachEntry((name, value) -> {
            boolean secret = value.isObject()
                    || operation.input(name).map(Input::isSecret).orElse(true);
            shown.set(name, secret && !value.isNull() ? TextNode.valueOf(HIDDEN) : value);
        });
        return shown;
    }

    private void print(String line) {
        out.println(Printable.line(line));
    }
}
