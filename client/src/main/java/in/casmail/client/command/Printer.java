package in.casmail.client.command;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.client.terminal.Printable;
import java.io.IOException;
import java.util.List;

/** Prints one answer, or the pages of one list, in the chosen format. */
final class Printer {
    private final Format format;
    private final Palette palette;
    private final boolean terminal;
    private final Destination out;

    Printer(Format format, Palette palette, boolean terminal, Destination out) {
        this.format = format;
        this.palette = palette;
        this.terminal = terminal;
        this.out = out;
    }

    void print(Answer answer) throws IOException {
        if (answer.isJson() && format != Format.RAW) {
            out.println(render(answer.json()));
        } else if (!terminal) {
            out.write(answer.bytes());
        } else if (answer.isText()) {
            out.println(harmless(answer));
        } else {
            throw ClientException.usage("The answer is " + answer.mediaType() + ". Send it to a file with > FILE");
        }
    }

    /** {@code endless} is for a list that is followed, which a JSON array could never close. */
    ListPrinter list(List<String> columns, boolean endless) {
        return new ListPrinter(new ItemTable(columns, palette), format == Format.JSON && !endless);
    }

    private static String harmless(Answer answer) {
        String text = answer.isJson() ? Printable.json(answer.text()) : answer.text();
        return text.lines().map(Printable::line).collect(joining("\n"));
    }

    private String render(JsonNode json) {
        return switch (format) {
            case PRETTY -> Outline.pretty(json, palette);
            case YAML -> Outline.yaml(json, palette);
            case JSONL -> palette.json(ExactJson.line(json));
            default -> palette.json(ExactJson.indented(json));
        };
    }

    /** Prints each page as it comes. */
    final class ListPrinter implements Pages.Sink {
        private final ItemTable table;
        private final boolean asJsonArray;
        private boolean empty = true;
        private boolean firstPage = true;

        private ListPrinter(ItemTable table, boolean asJsonArray) {
            this.table = table;
            this.asJsonArray = asJsonArray;
        }

        @Override
        public void take(Answer answer, List<JsonNode> items) throws IOException {
            // Even an empty list has an answer to show, but each empty poll after it would be noise.
            if (format == Format.RAW && (firstPage || !items.isEmpty())) {
                out.println(terminal ? harmless(answer) : answer.text());
            } else if (!items.isEmpty()) {
                printItems(items);
            }
            firstPage = false;
            empty &= items.isEmpty();
        }

        private void printItems(List<JsonNode> items) throws IOException {
            if (asJsonArray) {
                String elements = items.stream()
                        .map(item -> "  " + render(item).replace("\n", "\n  "))
                        .collect(joining(",\n"));
                out.print((empty ? "[\n" : ",\n") + elements);
            } else if (format == Format.PRETTY) {
                out.println(String.join("\n", table.lines(items)));
            } else if (format == Format.YAML) {
                out.println(render(ExactJson.MAPPER.createArrayNode().addAll(items)));
            } else {
                out.println(items.stream().map(Printer.this::render).collect(joining("\n")));
            }
        }

        /** Not called after a failure, so that a part of a JSON array never passes for the whole. */
        void finish() throws IOException {
            if (empty && format == Format.PRETTY) {
                out.println("None.");
            } else if (empty && (asJsonArray || format == Format.YAML)) {
                out.println("[]");
            } else if (asJsonArray) {
                out.println("\n]");
            }
        }
    }
}
