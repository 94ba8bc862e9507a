package in.casmail.app.cli.manual;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Writes picocli's model of a command as roff. picocli's own generator stops at AsciiDoc, which man cannot show. */
final class ManPage {
    private final CommandSpec command;
    private final UsageMessageSpec usage;
    private final StringBuilder roff = new StringBuilder();

    private ManPage(CommandSpec command) {
        this.command = command;
        this.usage = command.usageMessage();
    }

    static String of(CommandSpec command) {
        var page = new ManPage(command);
        page.writeHead();
        page.writeOptions();
        page.writeCommands();
        page.writeExitCodes();
        page.writeFoot();
        return page.roff.toString();
    }

    static String nameOf(CommandSpec command) {
        return command.qualifiedName("-");
    }

    static Stream<CommandSpec> subcommandsOf(CommandSpec command) {
        return command.subcommands().values().stream().distinct().map(CommandLine::getCommandSpec);
    }

    private void writeHead() {
        request(".TH " + nameOf(command).toUpperCase(Locale.ROOT) + " 1 \"\" \""
                + command.root().version()[0] + "\"");
        // Flags and URLs must not be broken by hyphens, or stretched.
        request(".nh");
        request(".ad l");
        request(".SH NAME");
        text(nameOf(command) + " - " + summaryOf(command));
        request(".SH SYNOPSIS");
        var help = new Help(command, Help.defaultColorScheme(Help.Ansi.OFF));
        text(help.synopsis(0).strip().replaceAll("\\s+", " "));
        request(".SH DESCRIPTION");
        for (String paragraph : usage.description()) {
            request(".PP");
            text(expand(paragraph));
        }
    }

    private void writeOptions() {
        request(".SH OPTIONS");
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            entry(parameter.paramLabel(), expand(parameter.description()));
        }
        command.options().stream().filter(option -> !option.hidden()).forEach(this::writeOption);
    }

    private void writeOption(OptionSpec option) {
        String names = String.join(", ", option.names());
        String value = "=" + option.paramLabel();
        if (option.arity().max() == 0) {
            entry(names, expand(option.description()));
        } else {
            entry(names + (option.arity().min() == 0 ? "[" + value + "]" : value), expand(option.description()));
        }
        // The declared default, and never this shell's CASMAIL_ variable, which may be a secret.
        String declared = option.defaultValue();
        if (usage.showDefaultValues() && declared != null) {
            text("Default: " + declared);
        }
    }

    private void writeCommands() {
        if (!command.subcommands().isEmpty()) {
            request(".SH COMMANDS");
            subcommandsOf(command)
                    .forEach(inner -> entry(inner.name(), summaryOf(inner) + " See " + nameOf(inner) + "(1)."));
        }
    }

    private void writeExitCodes() {
        if (!usage.exitCodeList().isEmpty()) {
            request(".SH EXIT STATUS");
            usage.exitCodeList().forEach(this::entry);
        }
    }

    private void writeFoot() {
        if (usage.footer().length > 0) {
            request(".SH NOTES");
            for (String line : expand(usage.footer()).strip().lines().toList()) {
                text(line);
                request(".br");
            }
        }
        if (command.parent() != null) {
            request(".SH SEE ALSO");
            text(nameOf(command.parent()) + "(1)");
        }
    }

    private static String summaryOf(CommandSpec command) {
        return expand(command.usageMessage().description()).lines().findFirst().orElse("");
    }

    /** picocli's texts are format strings. */
    private static String expand(String... lines) {
        return String.join("\n", lines).replace("%n", "\n").replace("%%", "%");
    }

    private void entry(String term, String meaning) {
        request(".TP");
        request("\\fB" + escape(term) + "\\fR");
        text(meaning);
    }

    private void request(String line) {
        roff.append(line).append('\n');
    }

    private void text(String text) {
        roff.append(escape(text)).append('\n');
    }

    /** Plain hyphens and quotes, so that they can be pasted; no line read as a request; and only ASCII. */
    private static String escape(String text) {
        String ascii = text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("~", "\\(ti")
                .replaceAll("(?m)^\\.", "\\\\&.");
        return ascii.codePoints()
                .mapToObj(point -> point < 0x80 ? Character.toString(point) : "\\[u%04X]".formatted(point))
                .collect(joining());
    }
}
