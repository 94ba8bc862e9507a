package in.casmail.app.cli.manual;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code casmail completion}. */
@Command(
        name = "completion",
        description = "Prints a completion script for Bash and Zsh.",
        footer = {"", "Example:", "  source <(casmail completion)"})
public final class CompletionCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        out.print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        if (out.checkError()) {
            throw new IOException("Cannot write the script");
        }
        return CommandLine.ExitCode.OK;
    }
}
