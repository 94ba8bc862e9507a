package in.casmail.client.command;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours text, or leaves it alone. */
record Palette(boolean coloured) {
    private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final Pattern JSON_TOKEN =
            Pattern.compile("(?<key>" + STRING + "(?=:))|(?<text>" + STRING + ")|[-\\w.]++");

    static Palette of(boolean terminal, Map<String, String> environment) {
        boolean refused = !environment.getOrDefault("NO_COLOR", "").isEmpty() || "dumb".equals(environment.get("TERM"));
        return new Palette(terminal && !refused);
    }

    String key(String text) {
        return paint("36", text);
    }

    String heading(String text) {
        return paint("1", text);
    }

    /** A number, a boolean or null. */
    String literal(String text) {
        return paint(text.equals("null") ? "2" : "33", text);
    }

    String json(String json) {
        if (!coloured) {
            return json;
        }
        Matcher token = JSON_TOKEN.matcher(json);
        return token.replaceAll(unused -> Matcher.quoteReplacement(paintToken(token)));
    }

    private String paintToken(Matcher token) {
        if (token.group("key") != null) {
            return key(token.group());
        }
        return token.group("text") != null ? paint("32", token.group()) : literal(token.group());
    }

    private String paint(String code, String text) {
        return coloured ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
