package in.casmail.client.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import in.casmail.client.terminal.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lays a value out as an indented tree: as YAML, or for a person, with values aligned and no quotes. */
final class Outline {
    private static final String INDENT = "  ";
    /** What every version of YAML reads as a string. */
    private static final Pattern PLAIN_KEY =
            Pattern.compile("(?!(?i:null|true|false|yes|no|on|off|y|n)$)[A-Za-z][\\w-]*");

    private final boolean yaml;
    private final Palette palette;

    private Outline(boolean yaml, Palette palette) {
        this.yaml = yaml;
        this.palette = palette;
    }

    static String yaml(JsonNode value, Palette palette) {
        return String.join("\n", new Outline(true, palette).lines(value));
    }

    static String pretty(JsonNode value, Palette palette) {
        return String.join("\n", new Outline(false, palette).lines(value));
    }

    private List<String> lines(JsonNode value) {
        if (value.isEmpty()) {
            return List.of(leaf(value));
        }
        return value.isArray() ? items(value) : fields(value);
    }

    private List<String> items(JsonNode array) {
        List<String> lines = new ArrayList<>();
        for (JsonNode item : array) {
            List<String> inner = lines(item);
            lines.add("- " + inner.get(0));
            inner.stream().skip(1).forEach(line -> lines.add(INDENT + line));
        }
        return lines;
    }

    private List<String> fields(JsonNode object) {
        int widest = object.propertyStream()
                .mapToInt(field -> key(field.getKey()).length())
                .max()
                .orElseThrow();
        List<String> lines = new ArrayList<>();
        object.forEachEntry((name, value) -> {
            String key = key(name);
            String label = palette.key(key) + ":";
            if (value.isEmpty()) {
                lines.add(label + " ".repeat(yaml ? 1 : 1 + widest - key.length()) + leaf(value));
            } else {
                lines.add(label);
                lines(value).forEach(line -> lines.add(INDENT + line));
            }
        });
        return lines;
    }

    private String key(String name) {
        return PLAIN_KEY.matcher(name).matches() ? name : ExactJson.line(TextNode.valueOf(name));
    }

    /** A scalar, or an empty list or object. YAML reads these as JSON writes them. */
    private String leaf(JsonNode value) {
        return value.isTextual() && !yaml ? Printable.line(value.asText()) : palette.json(ExactJson.line(value));
    }
}
