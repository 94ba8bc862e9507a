package in.casmail.client.command;

import in.casmail.client.document.Input;
import in.casmail.client.document.Input.Place;
import in.casmail.client.document.Operation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.TypeConversionException;

/** Declares an operation's inputs as the flags of its command. {@link Arguments} reads them back. */
final class Flags {
    static final String CLEAR = "--clear";
    static final String FOLLOW = "--follow";

    private Flags() {}

    static void addTo(CommandSpec command, Operation operation) {
        for (Input input : operation.inputs()) {
            OptionSpec.Builder option = option(input).description(literal(describe(input, operation)));
            command.addOption((operation.isLink() ? option.required(false) : option).build());
            if (input.isFile()) {
                command.addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .arity("0..1")
                        .required(false)
                        .paramLabel("FILE")
                        .type(Path.class)
                        .description("The same as " + of(input) + " FILE.")
                        .build());
            }
        }
        if (operation.httpMethod().equals("PATCH")) {
            List<String> fields = operation.inputsIn(Place.BODY).stream()
                    .map(field -> kebab(field.name()))
                    .toList();
            command.addOption(repeatable(choice(CLEAR, fields))
                    .splitRegex(",")
                    .paramLabel("FIELD")
                    .description("Gives a field the value that it has at first: " + String.join(", ", fields) + ".")
                    .build());
        }
        if (Pages.canFollow(operation)) {
            command.addOption(OptionSpec.builder(FOLLOW)
                    .description("Keeps waiting, and prints each new item as it comes, until Ctrl-C or --limit.")
                    .build());
        }
        command.preprocessor((words, unusedCommand, unusedOption, unusedInfo) -> {
            declareMapKeys(command, operation, words);
            return false;
        });
    }

    static void addLinkTo(CommandSpec command) {
        command.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .required(false)
                .paramLabel("URL")
                .type(String.class)
                .description("A file's whole url or holdings_url. No key is sent.")
                .build());
    }

    static String kebab(String name) {
        return name.replace('_', '-');
    }

    static String of(Input input) {
        return "--" + kebab(input.name());
    }

    /** What comes before the key in a flag such as {@code --metadata.plan}. */
    static String mapPrefix(Input input) {
        return of(input) + ".";
    }

    /** picocli reads a description as a format string, and backticks mean nothing on a terminal. */
    static String literal(String description) {
        return description.replace("%", "%%").replace("`", "");
    }

    static OptionSpec.Builder choice(String flag, List<String> choices) {
        return OptionSpec.builder(flag)
                .type(String.class)
                .completionCandidates(choices)
                .converters(word -> {
                    String choice = kebab(word);
                    return choices.stream()
                            .filter(candidate -> kebab(candidate).equalsIgnoreCase(choice))
                            .findFirst()
                            .orElseThrow(() ->
                                    new TypeConversionException("it must be one of " + String.join(", ", choices)));
                });
    }

    private static OptionSpec.Builder option(Input input) {
        if (input.isFile()) {
            return OptionSpec.builder(of(input)).type(Path.class).paramLabel("FILE");
        }
        OptionSpec.Builder option = input.choices().isEmpty()
                ? OptionSpec.builder(of(input)).type(String.class)
                : choice(of(input), input.choices());
        // A field of the body may also come on standard input, so the server is the one to miss it.
        option.required(input.required() && input.place() != Place.BODY).paramLabel(label(input));
        return switch (input.type()) {
            case "integer" -> option.type(Long.class).paramLabel("N");
            case "boolean" ->
                option.type(Boolean.class).arity("0..1").fallbackValue("true").paramLabel("BOOL");
            // Free text, such as a password, may hold a comma.
            case "array" ->
                input.choices().isEmpty()
                        ? repeatable(option)
                        : repeatable(option).splitRegex(",");
            case "object" -> mapKey(mapPrefix(input) + "KEY");
            default -> option;
        };
    }

    private static OptionSpec.Builder repeatable(OptionSpec.Builder option) {
        return option.type(List.class).auxiliaryTypes(String.class).hideParamSyntax(true);
    }

    private static OptionSpec.Builder mapKey(String flag) {
        return OptionSpec.builder(flag).type(String.class).paramLabel("VALUE");
    }

    /** The last word of its name, in the singular. */
    private static String label(Input input) {
        String word = input.name().replaceFirst(".*_", "");
        return (input.type().equals("array") ? word.replaceFirst("s$", "") : word).toUpperCase(Locale.ROOT);
    }

    private static String describe(Input input, Operation operation) {
        if (Pages.isPaged(operation) && input.name().equals(Pages.LIMIT)) {
            return "Stops after this many items. Default: all, fetched page by page.";
        }
        List<String> sentences = new ArrayList<>(List.of(input.description()));
        if (input.required()) {
            sentences.add(operation.isLink() ? "Required without URL." : "Required.");
        }
        if (!input.choices().isEmpty()) {
            sentences.add("Values: " + String.join(", ", input.choices()) + ".");
        }
        if (input.schema().has("maximum")) {
            sentences.add("From " + input.schema().path("minimum") + " to "
                    + input.schema().get("maximum") + ".");
        }
        if (input.format().equals("date-time")) {
            sentences.add("An ISO 8601 date or time.");
        }
        if (input.type().equals("array") || input.type().equals("object")) {
            sentences.add("May be repeated.");
        }
        if (input.isFile()) {
            sentences.add("Give its path, or - for standard input.");
        }
        if (input.schema().has("default")) {
            sentences.add("Default: " + input.schema().get("default").asText() + ".");
        }
        input.variable().ifPresent(variable -> sentences.add("Default: " + variable + "."));
        return String.join(" ", sentences);
    }

    /** The keys of a map are the user's own, so their flags can be declared only once they have been typed. */
    private static void declareMapKeys(CommandSpec command, Operation operation, List<String> words) {
        List<String> prefixes = operation.inputs().stream()
                .filter(input -> input.type().equals("object"))
                .map(Flags::mapPrefix)
                .toList();
        for (String word : words) {
            String flag = word.split("=", 2)[0];
            boolean namesKey = prefixes.stream().anyMatch(prefix -> flag.startsWith(prefix) && !flag.equals(prefix));
            if (namesKey && command.findOption(flag) == null) {
                command.addOption(mapKey(flag).hidden(true).build());
            }
        }
    }
}
