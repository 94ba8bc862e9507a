package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Reconciliation;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** {@code parse --explain}: the pages' lines as they were read, then the problems on those pages. */
final class ExplainOutput {
    private final CasParser parser = new CasParser();
    private final boolean severalFiles;
    private final PageRange pages;
    private final PrintWriter out;
    private boolean hasLines;

    ExplainOutput(boolean severalFiles, PageRange pages, PrintWriter out) {
        this.severalFiles = severalFiles;
        this.pages = pages;
        this.out = out;
    }

    ParseOutcome explain(PdfInput input, List<String> passwords) throws IOException {
        Consumer<String> lines = line -> print(input.file(), line);
        return input.use(
                pdf -> parser.explain(pdf, passwords, pages::contains, lines),
                pdf -> parser.explain(pdf, passwords, pages::contains, lines));
    }

    void conclude(ParseOutcome outcome) {
        if (outcome instanceof ParseOutcome.Parsed parsed) {
            if (!hasLines) {
                out.println("The statement has no page " + pages.first() + ".");
            }
            Reconciliation checked = parsed.statement().reconciliation();
            out.println("Read as a statement of " + parsed.statement().issuer() + ". Checks: " + checked.checks()
                    + ". Problems: " + checked.problems().size() + ". Holdings: "
                    + (checked.holdingsOk() ? "ok." : "mismatch."));
            checked.problems().stream()
                    .filter(problem -> pages.contains(problem.page()))
                    .forEach(problem -> out.println(Printable.line("- " + PrettyStatement.describe(problem))));
        }
        hasLines = false;
    }

    private void print(Path file, String line) {
        if (severalFiles && !hasLines) {
            out.println("==> " + Printable.line(file.toString()) + " <==");
        }
        hasLines = true;
        // Unlike println, it does not flush.
        out.print(Printable.line(line) + System.lineSeparator());
    }
}
