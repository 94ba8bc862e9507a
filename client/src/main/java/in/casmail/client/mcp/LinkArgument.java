package in.casmail.client.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.client.command.WebUrls;
import in.casmail.client.document.Input;
import in.casmail.client.document.Operation;
import java.io.IOException;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A whole link in place of its parts. The model chooses it, so it is taken apart and never fetched as given. */
final class LinkArgument {
    private static final String NAME = "url";

    private LinkArgument() {}

    static void offer(ObjectNode schema) {
        schema.remove("required");
        schema.withObjectProperty("properties")
                .putObject(NAME)
                .put("type", "string")
                .put("description", "The whole link, in place of the other arguments.");
    }

    static void takeApart(Operation operation, ObjectNode arguments) throws IOException {
        JsonNode given = arguments.remove(NAME);
        if (given == null) {
            return;
        }
        String folder = operation.path().substring(0, operation.path().indexOf('{'));
        URI link = WebUrls.parse(given.asText().strip())
                .filter(url -> url.getPath().contains(folder))
                .orElseThrow(() ->
                        new IOException("url is no link to " + folder + ". A link to a bucket needs a plain GET"));
        String last = link.getPath().substring(link.getPath().lastIndexOf('/') + 1);
        operation.inputsIn(Input.Place.PATH).forEach(segment -> arguments.put(segment.name(), last));
        for (Input parameter : operation.inputsIn(Input.Place.QUERY)) {
            Matcher value = Pattern.compile("&" + Pattern.quote(parameter.wireName()) + "=([^&]*)")
                    .matcher("&" + link.getQuery());
            if (value.find()) {
                arguments.put(parameter.name(), value.group(1));
            }
        }
    }
}
