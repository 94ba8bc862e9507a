package in.casmail.client.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the API can do.
 *
 * @param name dotted, as {@code inbound_email.files.list}
 * @param exampleBody missing if the document has none
 * @param listing null unless it answers a list
 */
public record Operation(
        String name,
        String httpMethod,
        String path,
        String summary,
        String description,
        boolean needsKey,
        List<Input> inputs,
        JsonNode exampleBody,
        @Nullable Listing listing) {

    public List<Input> inputsIn(Input.Place place) {
        return inputs.stream().filter(input -> input.place() == place).toList();
    }

    public Optional<Input> input(String inputName) {
        return inputs.stream().filter(input -> input.name().equals(inputName)).findFirst();
    }

    public boolean hasBody() {
        return !inputsIn(Input.Place.BODY).isEmpty();
    }

    /** Whether it is what a signed link leads to, so that the link can stand for all of its inputs. */
    public boolean isLink() {
        return isGet() && !needsKey && input("signature").isPresent();
    }

    public boolean isGet() {
        return httpMethod.equals("GET");
    }
}
