package in.casmail.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.api.openapi.Assembly;
import in.casmail.app.cli.manual.CompletionCommand;
import in.casmail.app.cli.manual.ManCommand;
import in.casmail.app.cli.parse.ParseCommand;
import in.casmail.app.settings.Environment;
import in.casmail.app.settings.SettingsException;
import in.casmail.client.command.ClientCommands;
import in.casmail.client.command.ClientException;
import in.casmail.client.command.ClientOptions;
import in.casmail.client.document.ApiDocument;
import in.casmail.client.mcp.McpCommand;
import in.casmail.client.terminal.Stdio;
import in.casmail.storage.StorageException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Optional;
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
        silencePdfBox();
        // Spares picocli a search for Groovy and for SQL's types, which no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*");
        // System.out would swallow a full disk or a closed pipe.
        var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        var err = new PrintWriter(System.err, true, UTF_8);
        System.exit(run(args, System.getenv(), out, err));
    }

    /** Its log lines quote the statement, and finding it a logger is a good part of a cold start. */
    static void silencePdfBox() {
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    }

    /** Runs one command, and returns its exit code. */
    public static int run(String[] args, Map<String, String> environment, PrintWriter out, PrintWriter err) {
        Optional<ParseCommand> plainParse = ParseCommand.ofPlainCall(args, environment);
        return plainParse.isPresent()
                ? plainParse.get().run(out, err)
                : run(args, environment, out, err, Stdio.ofProcess());
    }

    /** The client's results and the MCP server's messages go through {@code stdio}, and all other text to the writers. */
    public static int run(
            String[] args, Map<String, String> environment, PrintWriter out, PrintWriter err, Stdio stdio) {
        int exitCode = commandLine(args, environment, stdio)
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

    /** Builds only the command that is asked for, if it is a local one, since each costs start-up time. */
    private static CommandLine commandLine(String[] args, Map<String, String> environment, Stdio stdio) {
        String asked = args.length == 0 ? "--help" : args[0];
        Map<String, LocalCommand> local = LocalCommand.all(environment);
        var root = new CommandLine(rootSpec());
        if (local.containsKey(asked)) {
            return root.addSubcommand(asked, local.get(asked).whole().get());
        }
        if (asked.equals("--version")) {
            return root;
        }

        // The list of commands needs neither their options nor the API's operations.
        boolean onlyTheList = args.length <= 1 && (asked.equals("--help") || asked.equals("-h"));
        ObjectNode api = onlyTheList ? Assembly.outline() : Assembly.document();
        api.withObjectProperty("paths");
        var document = new ApiDocument(api);
        // The local commands have their own --api-key and --format, and would ignore one that came before them.
        if (ClientOptions.includes(asked)) {
            new ClientOptions(document, environment).addWithFormatTo(root.getCommandSpec());
        } else {
            local.forEach((name, command) -> root.addSubcommand(
                    name, onlyTheList ? command.outline() : command.whole().get()));
            root.addSubcommand(new ManCommand()).addSubcommand(new CompletionCommand());
        }
        new ClientCommands(document, environment, stdio).addTo(root.getCommandSpec());
        root.addSubcommand("mcp", new McpCommand(document, environment, stdio).spec());
        root.getSubcommands().forEach((name, command) -> {
            // A local command would take CASMAIL_VERSION for the option's value.
            if (!local.containsKey(name)) {
                offerVersion(command);
            }
        });
        return root;
    }

    private static void offerVersion(CommandLine command) {
        CommandSpec root = command.getCommandSpec().root();
        command.getCommandSpec()
                .version(root.version())
                .addOption(OptionSpec.builder(root.findOption("--version")).build());
        command.getSubcommands().values().forEach(Main::offerVersion);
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
                        "Receives forwarded Consolidated Account Statements, and hands their holdings to your backend.")
                .footer(
                        "",
                        "The commands from inbound-email on call a running server, at CASMAIL_BASE_URL with"
                                + " CASMAIL_API_KEY. Each has its own --help.");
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
        if (failure instanceof ClientException failedCall) {
            return failedCall.exitCode();
        }
        return failure instanceof SettingsException ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE;
    }
}
