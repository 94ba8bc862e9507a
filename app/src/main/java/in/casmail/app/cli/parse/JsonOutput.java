package in.casmail.app.cli.parse;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import in.casmail.client.terminal.Printable;
import in.casmail.parser.StatementJson;
import in.casmail.parser.model.Statement;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;

/** The unified response: indented for one file; for several, a line each, which also names its file. */
record JsonOutput(boolean severalFiles, Clock clock) implements Output {

    @Override
    public void print(Path file, Statement statement, PrintWriter out) {
        if (severalFiles) {
            String name = new String(JsonStringEncoder.getInstance().quoteAsString(file.toString()));
            out.print("{\"file\":\"" + Printable.json(name) + "\",");
            JsonStream.printRest(json -> StatementJson.write(statement, clock.instant(), json), out);
        } else {
            JsonStream.print(json -> StatementJson.writePretty(statement, clock.instant(), json), out);
        }
    }
}
