package in.casmail.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import in.casmail.app.cli.parse.ParseCommand;
import in.casmail.app.settings.Environment;
import in.casmail.app.settings.SettingsException;
import in.casmail.storage.StorageException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point of the jar. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // PDFBox's log lines quote the statement, and finding it a logger is a good part of a cold start.
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
        var out = new PrintWriter(System.out, true, UTF_8);
        var err = new PrintWriter(System.err, true, UTF_8);
        System.exit(run(args, System.getenv(), out, err));
    }

    /** Runs one command, and returns its exit code. */
    public static int run(String[] args, Map<String, String> environment, PrintWriter out, PrintWriter err) {
        int exitCode = commandLine(args.length == 0 ? "" : args[0], environment)
                .setOut(out)
                .setErr(err)
                // A password may begin with @.
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Main::explainUsage)
                .setExecutionExceptionHandler(Main::explainFailure)
                .execute(args.length == 0 ? new String[] {"--help"} : args);
        out.flush();
        err.flush();
        return exitCode;
    }

    /** Builds only the command that is asked for, if it is one of these, since each costs start-up time. */
    private static CommandLine commandLine(String asked, Map<String, String> environment) {
        Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();
        commands.put("serve", () -> Environment.asDefaultsOf(new ServeCommand(), environment));
        commands.put("demo", () -> new CommandLine(new DemoCommand()));

        commands.put("parse", () -> new CommandLine(new ParseCommand()));
        commands.put("keys", () -> Environment.asDefaultsOf(new KeysCommand(), environment));
        var root = new CommandLine(rootSpec());
        commands.forEach((name, command) -> {
            if (name.equals(asked) || !commands.containsKey(asked)) {
                root.addSubcommand(name, command.get());
            }
        });
        return root;
    }

    private static CommandSpec rootSpec() {
        CommandSpec root = CommandSpec.create()
                .name("casmail")
                .version("casmail "
                        + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)"))
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .scopeType(ScopeType.INHERIT)
                        .description("Shows this help.")
                        .build())
                .addOption(OptionSpec.builder("--version")
                        .versionHelp(true)
                        .description("Shows the version.")
                        .build());
        root.usageMessage()
                .description(
                        "Receives forwarded Consolidated Account Statements, and hands their holdings to your backend.");
        return root;
    }

    private static int explainUsage(ParameterException failure, String[] unusedArgs) {
        CommandLine command = failure.getCommandLine();
        command.getErr().println("casmail: " + Environment.describe(failure).orElse(failure.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        command.getErr().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return CommandLine.ExitCode.USAGE;
    }

    private static int explainFailure(Exception failure, CommandLine command, ParseResult unusedResult)
            throws Exception {
        if (!(failure instanceof SettingsException
                || failure instanceof StorageException
                || failure instanceof IOException)) {
            throw failure;
        }
        command.getErr().println("casmail: " + failure.getMessage());
        return failure instanceof SettingsException ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE;
    }
}
