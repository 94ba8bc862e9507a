package in.casmail.client.command;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.client.document.ApiDocument;
import in.casmail.client.document.Input;
import in.casmail.client.document.Operation;
import in.casmail.client.terminal.Stdio;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** Builds {@code casmail RESOURCE METHOD} for each operation of the OpenAPI document. */
public final class ClientCommands {
    private final ApiDocument document;
    private final ClientOptions options;
    private final Map<String, String> environment;
    private final Stdio stdio;

    public ClientCommands(ApiDocument document, Map<String, String> environment, Stdio stdio) {
        this.document = document;
        this.options = new ClientOptions(document, environment);
        this.environment = environment;
        this.stdio = stdio;
    }

    public void addTo(CommandSpec root) {
        Map<String, CommandSpec> resources = new HashMap<>(Map.of("", root));
        List<Operation> operations = document.operations();
        document.resources().forEach((name, description) -> {
            CommandSpec resource = operations.stream()
                    .filter(operation -> operation.isLink() && operation.name().startsWith(name + "."))
                    .findFirst()
                    .map(link -> new MethodCommand(link, options, environment, stdio).specForAnyLink())
                    .orElseGet(CommandSpec::create);
            resource.usageMessage().description(Flags.literal(description));
            attach(name, resource, resources);
            resources.put(name, resource);
        });
        for (Operation operation : operations) {
            CommandSpec method = new MethodCommand(operation, options, environment, stdio).spec();
            attach(operation.name(), method, resources);
            describe(operation, method);
        }
    }

    private void attach(String dottedName, CommandSpec command, Map<String, CommandSpec> resources) {
        int dot = dottedName.lastIndexOf('.');
        String parentName = dottedName.substring(0, Math.max(dot, 0));
        CommandSpec parent = requireNonNull(resources.get(parentName), () -> "x-resources lacks " + parentName);
        options.addWithFormatTo(command);
        command.usageMessage()
                .sortOptions(false)
                .sortSynopsis(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(28);
        parent.addSubcommand(Flags.kebab(dottedName.substring(dot + 1)), command);
    }

    private static void describe(Operation operation, CommandSpec method) {
        String details =
                (operation.description() + " Calls " + operation.httpMethod() + " " + operation.path() + ".").strip();
        List<String> footer = new ArrayList<>();
        if (operation.hasBody()) {
            footer.addAll(List.of("", "JSON or YAML on standard input is the body, and flags override its fields."));
        }
        footer.addAll(List.of("", "Example:", "  " + method.qualifiedName() + exampleArguments(operation)));
        method.usageMessage()
                .description(Flags.literal(operation.summary() + "."), Flags.literal(details))
                .footer(footer.toArray(String[]::new));
    }

    private static String exampleArguments(Operation operation) {
        if (operation.isLink()) {
            return " \"$URL\"";
        }
        var words = new StringBuilder();
        for (Input input : operation.inputs()) {
            JsonNode example = operation.exampleBody().path(input.name());
            if (input.isFile()) {
                words.append(" statement.pdf");
            } else if (input.required()) {
                words.append(" " + Flags.of(input) + " \"$" + input.name().toUpperCase(Locale.ROOT) + "\"");
            } else if (example.isObject()) {
                example.forEachEntry(
                        (key, value) -> words.append(" " + Flags.mapPrefix(input) + key + " " + value.asText()));
            } else if (example.isValueNode()) {
                words.append(" " + Flags.of(input) + " " + example.asText());
            }
        }
        return words.toString();
    }
}
