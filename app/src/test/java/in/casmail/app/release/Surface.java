package in.casmail.app.release;

import in.casmail.api.openapi.Assembly;
import in.casmail.app.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What this build offers, one fact a line. A later build keeps a release working if it has all of the release's lines. */
final class Surface {
    private static final Pattern COMMAND = Pattern.compile(
            "function _picocli_(\\S+)\\(\\) \\{.*?flag_opts=\"(.*?)\".*?arg_opts=\"(.*?)\"", Pattern.DOTALL);
    private static final Pattern OPTION = Pattern.compile("'(\\S+)'");

    private Surface() {}

    /** Records a release in the given folder. */
    public static void main(String[] args) throws IOException {
        for (String part : new String[] {"classes", "api", "flags"}) {
            Files.write(Path.of(args[0], part + ".txt"), of(part));
        }
    }

    static SortedSet<String> of(String part) {
        return switch (part) {
            case "classes" -> ClassSurface.of("in.casmail.parser", "in.casmail.portfolio");
            case "api" -> ApiSurface.of(Assembly.document());
            case "flags" -> flags();
            default -> throw new IllegalArgumentException(part);
        };
    }

    /** The completion script is the one output that names every command and option. Each setting is a flag too. */
    private static SortedSet<String> flags() {
        var script = new StringWriter();
        Main.run(new String[] {"completion"}, Map.of(), new PrintWriter(script), new PrintWriter(new StringWriter()));
        SortedSet<String> facts = new TreeSet<>();
        Matcher command = COMMAND.matcher(script.toString());
        while (command.find()) {
            String name = command.group(1).replace('_', ' ');
            facts.add(name + ": exists");
            OPTION.matcher(command.group(2)).results().forEach(flag -> facts.add(name + ": " + flag.group(1)));
            OPTION.matcher(command.group(3))
                    .results()
                    .forEach(flag -> facts.add(name + ": " + flag.group(1) + " VALUE"));
        }
        return facts;
    }
}
