package in.casmail.app.cli.parse;

import in.casmail.parser.model.Statement;
import java.io.PrintWriter;
import java.nio.file.Path;

/** An output format. It is given each statement that was read, in order. */
interface Output {
    void print(Path file, Statement statement, PrintWriter out);
}
