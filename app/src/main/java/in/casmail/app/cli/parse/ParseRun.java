package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Reconciliation;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** Goes through the files. Results go to standard output and all else to standard error; a bad file stops no other. */
final class ParseRun {
    private static final String ERASE_LINE = "\r\u001B[K";
    private static final int LONGEST_NAME_IN_PROGRESS = 50;

    private final StatementOpener opener;
    private final Output output;
    private final PrintWriter out;
    private final PrintWriter err;
    private boolean progressIsShown;

    ParseRun(StatementOpener opener, Output output, PrintWriter out, PrintWriter err) {
        this.opener = opener;
        this.output = output;
        this.out = out;
        this.err = err;
    }

    ExitStatus parse(List<Path> files, boolean withProgress) {
        ExitStatus status = ExitStatus.OK;
        for (int i = 0; i < files.size(); i++) {
            if (withProgress) {
                showProgress(i + 1, files.size(), files.get(i));
            }
            status = status.orWorse(parse(files.get(i)));
            if (out.checkError()) {
                err.println("casmail: The result could not be written to standard output.");
                err.flush();
                return ExitStatus.OUTPUT_FAILED;
            }
        }
        return status;
    }

    private ExitStatus parse(Path file) {
        ParseOutcome outcome;
        try {
            outcome = opener.open(file, this::eraseProgress);
        } catch (IOException e) {
            return report(file, ExitStatus.UNREADABLE, FileProblem.describe(file, e));
        }
        if (outcome instanceof ParseOutcome.Unreadable unreadable) {
            return report(file, ExitStatus.UNREADABLE, unreadable.reason());
        }
        if (!(outcome instanceof ParseOutcome.Parsed parsed)) {
            return report(file, ExitStatus.LOCKED, opener.whyLocked());
        }
        eraseProgress();
        output.print(file, parsed.statement(), out);
        out.flush();
        Reconciliation reconciliation = parsed.statement().reconciliation();
        return reconciliation.isOk() ? ExitStatus.OK : report(file, ExitStatus.MISMATCH, mismatch(reconciliation));
    }

    private static String mismatch(Reconciliation reconciliation) {
        int count = reconciliation.problems().size();
        String first = PrettyStatement.describe(reconciliation.problems().get(0));
        return "The numbers do not add up. " + first + (count > 1 ? " (and " + (count - 1) + " more)" : "");
    }

    private ExitStatus report(Path file, ExitStatus status, String problem) {
        eraseProgress();
        err.println(Printable.line("casmail: " + file + ": " + problem));
        err.flush();
        return status;
    }

    private void showProgress(int number, int count, Path file) {
        // A line that wraps could not be erased.
        String name = Printable.line(file.toString());
        String end = name.length() > LONGEST_NAME_IN_PROGRESS
                ? "..." + name.substring(name.length() - LONGEST_NAME_IN_PROGRESS)
                : name;
        err.print("Parsing " + number + " of " + count + ": " + end);
        err.flush();
        progressIsShown = true;
    }

    private void eraseProgress() {
        if (progressIsShown) {
            err.print(ERASE_LINE);
            err.flush();
            progressIsShown = false;
        }
    }
}
