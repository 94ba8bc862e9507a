package in.casmail.app.cli.manual;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code casmail man}. */
@Command(
        name = "man",
        description = "Writes a man page for each command.",
        footer = {"", "Example:", "  casmail man ~/.local/share/man/man1"})
public final class ManCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FOLDER", description = "Where the pages go. It is created if need be.")
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private Path folder;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        List<CommandSpec> commands = withAllBelow(spec.root()).toList();
        try {
            Files.createDirectories(folder);
            for (CommandSpec command : commands) {
                Files.writeString(folder.resolve(ManPage.nameOf(command) + ".1"), ManPage.of(command));
            }
        } catch (FileSystemException e) {
            throw new IOException(
                    "Cannot write " + e.getFile() + ": " + folder + " must be a folder that you may write to", e);
        }
        spec.commandLine().getOut().println("Wrote " + commands.size() + " pages to " + folder);
        return CommandLine.ExitCode.OK;
    }

    private static Stream<CommandSpec> withAllBelow(CommandSpec command) {
        return Stream.concat(Stream.of(command), ManPage.subcommandsOf(command).flatMap(ManCommand::withAllBelow));
    }
}
