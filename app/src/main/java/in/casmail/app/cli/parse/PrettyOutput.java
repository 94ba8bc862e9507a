package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import in.casmail.parser.model.Statement;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Tables for people. With several files, each stands under its file's name. */
record PrettyOutput(boolean severalFiles) implements Output {

    @Override
    public void print(Path file, Statement statement, PrintWriter out) {
        if (severalFiles) {
            out.println("==> " + Printable.line(file.toString()) + " <==");
        }
        PrettyStatement.print(statement, out);
        if (severalFiles) {
            out.println();
        }
    }
}
