package in.casmail.app.cli.parse;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import in.casmail.client.terminal.Printable;
import in.casmail.parser.StatementJson;
import in.casmail.parser.model.Statement;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HexFormat;

/** The unified response: indented for one file; for several, a line each, which also names its file. */
record JsonOutput(boolean severalFiles, Clock clock) implements Output {

    @Override
    public void print(Path file, Statement statement, PrintWriter out) {
        if (severalFiles) {
            String response = new String(StatementJson.toBytes(statement, clock.instant()), StandardCharsets.UTF_8);
            String name = new String(JsonStringEncoder.getInstance().quoteAsString(file.toString()));
            out.println(withControlsEscaped("{\"file\":\"" + name + "\"," + response.substring(1)));
        } else {
            out.println(withControlsEscaped(
                    new String(StatementJson.toPrettyBytes(statement, clock.instant()), StandardCharsets.UTF_8)));
        }
    }

    /** JSON escapes only the controls below the space. The others can occur only inside strings. */
    private static String withControlsEscaped(String json) {
        var escaped = new StringBuilder(json.length());
        for (int i = 0; i < json.length(); i++) {
            char character = json.charAt(i);
            if (character > ' ' && Printable.isControl(character)) {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(character));
            } else {
                escaped.append(character);
            }
        }
        return escaped.toString();
    }
}
