package in.casmail.client.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.client.document.Input;
import in.casmail.client.document.Operation;
import in.casmail.client.terminal.Stdio;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Gathers a call's arguments: the body on standard input, then the flags over it, then the environment for gaps. */
final class Arguments {
    private static final Path STANDARD_INPUT = Path.of("-");
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private final Operation operation;
    private final ParseResult given;
    private final Stdio stdio;

    Arguments(Operation operation, ParseResult given, Stdio stdio) {
        this.operation = operation;
        this.given = given;
        this.stdio = stdio;
    }

    ObjectNode gather(ClientOptions options, PrintWriter err) throws IOException {
        refuseUndecodedText();
        Path file = file();
        // A command that names a file leaves standard input alone, since it often runs in a loop that reads names.
        ObjectNode arguments = operation.hasBody() && file == null && !stdio.inIsTerminal()
                ? StdinBody.read(stdio.in(), operation, err)
                : ExactJson.MAPPER.createObjectNode();
        for (String field : given.matchedOptionValue(Flags.CLEAR, List.<String>of())) {
            arguments.putNull(field.replace('-', '_'));
        }
        for (Input input : operation.inputs()) {
            if (input.isFile() && file != null) {
                arguments.set(
                        input.name(), file.equals(STANDARD_INPUT) ? PdfFiles.read(stdio.in()) : PdfFiles.read(file));
            } else if (input.type().equals("object")) {
                addMapKeys(input, arguments);
            } else if (given.hasMatchedOption(Flags.of(input))) {
                Object value = given.matchedOption(Flags.of(input)).getValue();
                arguments.set(input.name(), ExactJson.MAPPER.valueToTree(value));
            } else if (!arguments.has(input.name())) {
                input.variable().flatMap(options::variable).ifPresent(value -> arguments.put(input.name(), value));
            }
        }
        return arguments;
    }

    /** The whole link that was given in place of its parts. */
    Optional<URI> link() throws ClientException {
        if (!operation.isLink()) {
            return Optional.empty();
        }
        List<String> parts = operation.inputs().stream()
                .filter(Input::required)
                .map(Flags::of)
                .toList();
        long partsGiven = parts.stream().filter(given::hasMatchedOption).count();
        String link = given.matchedPositionalValue(0, null);
        if (partsGiven != (link == null ? parts.size() : 0)) {
            throw ClientException.usage("Give either a whole URL, or "
                    + operation.name().replace('.', ' ') + " with all of " + String.join(", ", parts));
        }
        return link == null
                ? Optional.empty()
                : Optional.of(WebUrls.parse(link.strip())
                        .orElseThrow(() ->
                                ClientException.usage("URL must be a file's whole url or holdings_url, in quotes")));
    }

    /** In the C locale, as under cron, the JVM replaces each byte outside ASCII. Sent on, that would be stored. */
    private void refuseUndecodedText() throws ClientException {
        if (given.originalArgs().stream().anyMatch(word -> word.indexOf(REPLACEMENT_CHARACTER) >= 0)) {
            throw ClientException.usage("An argument has characters that this locale cannot read. Set LC_ALL=C.UTF-8");
        }
    }

    private @Nullable Path file() throws ClientException {
        Path bare = operation.isLink() ? null : given.matchedPositionalValue(0, null);
        for (Input input : operation.inputs()) {
            if (input.isFile() && given.hasMatchedOption(Flags.of(input))) {
                if (bare != null) {
                    throw ClientException.usage("Give one file: either FILE or " + Flags.of(input));
                }
                return given.matchedOption(Flags.of(input)).getValue();
            }
        }
        return bare;
    }

    private void addMapKeys(Input map, ObjectNode arguments) {
        String prefix = Flags.mapPrefix(map);
        for (OptionSpec option : given.matchedOptions()) {
            if (option.longestName().startsWith(prefix)) {
                put(map, option.longestName().substring(prefix.length()), option.getValue(), arguments);
            }
        }
    }

    /** A declared field gets its type. Any other key is the user's own, and holds text. */
    private static void put(Input map, String key, String text, ObjectNode parent) {
        ObjectNode entries =
                parent.get(map.name()) instanceof ObjectNode present ? present : parent.putObject(map.name());
        String[] path = key.split("\\.", 2);
        Input field = map.field(path[0].replace('-', '_')).orElse(null);
        if (field == null) {
            entries.put(key, text);
        } else if (field.type().equals("object") && path.length == 2) {
            put(field, path[1], text, entries);
        } else if (field.type().equals("array")) {
            // Free text, such as a password, may hold a comma.
            List<String> items = field.choices().isEmpty() ? List.of(text) : List.of(text.split(",", -1));
            items.forEach(entries.putArray(field.name())::add);
        } else if (field.type().equals("integer") && text.matches("\\d{1,18}")) {
            entries.put(field.name(), Long.parseLong(text));
        } else if (field.type().equals("boolean") && text.matches("true|false")) {
            entries.put(field.name(), Boolean.parseBoolean(text));
        } else {
            entries.put(field.name(), text);
        }
    }
}
