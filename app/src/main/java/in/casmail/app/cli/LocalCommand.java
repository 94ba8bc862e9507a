package in.casmail.app.cli;

import in.casmail.app.cli.parse.ParseCommand;
import in.casmail.app.cli.portfolio.GainsCommand;
import in.casmail.app.cli.portfolio.PortfolioCommand;
import in.casmail.app.cli.redact.RedactCommand;
import in.casmail.app.settings.Environment;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** A command that calls no server. It is built only when it is needed, since reading its options costs start-up time. */
record LocalCommand(Class<?> type, Supplier<CommandLine> whole) {

    /** By name, in the order of the help. */
    static Map<String, LocalCommand> all(Map<String, String> environment) {
        Map<String, LocalCommand> all = new LinkedHashMap<>();
        all.put(
                "serve",
                new LocalCommand(ServeCommand.class, () -> Environment.asDefaultsOf(new ServeCommand(), environment)));
        all.put("demo", new LocalCommand(DemoCommand.class, () -> new CommandLine(new DemoCommand())));
        all.put("parse", new LocalCommand(ParseCommand.class, () -> new CommandLine(new ParseCommand(environment))));
        all.put("portfolio", new LocalCommand(PortfolioCommand.class, () -> PortfolioCommand.commandLine(environment)));
        all.put("gains", new LocalCommand(GainsCommand.class, () -> GainsCommand.commandLine(environment)));
        all.put("redact", new LocalCommand(RedactCommand.class, () -> new CommandLine(new RedactCommand(environment))));
        all.put(
                "keys",
                new LocalCommand(KeysCommand.class, () -> Environment.asDefaultsOf(new KeysCommand(), environment)));
        all.put(
                "copy-to-cluster",
                new LocalCommand(
                        CopyToClusterCommand.class,
                        () -> Environment.asDefaultsOf(new CopyToClusterCommand(), environment)));
        return all;
    }

    /** Only what a list of commands shows of it. */
    CommandLine outline() {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage().description(type.getAnnotation(Command.class).description());
        return new CommandLine(spec);
    }
}
