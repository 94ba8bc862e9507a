package in.casmail.app.cli.parse;

import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.Reconciliation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;

/** Goes through the files, and says on standard error what is wrong with each. A bad file stops no other. */
final class ParseRun {
    private static final String HOW_TO_REPORT =
            "To report it without saying whose it is, send the copy made by: casmail redact FILE -o copy.pdf";

    /** One attempt at a file. */
    interface Reader {
        ParseOutcome read(PdfInput input, List<String> passwords) throws IOException;
    }

    private final Reader reader;
    private final Passwords passwords;
    private final InputStream standardInput;
    private final Progress progress;

    ParseRun(Reader reader, Passwords passwords, InputStream standardInput, Progress progress) {
        this.reader = reader;
        this.passwords = passwords;
        this.standardInput = standardInput;
        this.progress = progress;
    }

    ExitStatus read(List<Path> files, int threads, BiConsumer<Path, ParseOutcome> each) {
        ExitStatus status = ExitStatus.OK;
        try (var headStart = new HeadStart(files, threads, this::withKnownPasswords)) {
            for (int i = 0; i < files.size(); i++) {
                progress.show(i + 1, files.size(), files.get(i));
                status = status.orWorse(read(files.get(i), headStart, each));
            }
        }
        return status;
    }

    private Callable<ParseOutcome> withKnownPasswords(Path file) {
        List<String> known = passwords.known();
        return () -> reader.read(PdfInput.of(file, standardInput), known);
    }

    private ExitStatus read(Path file, HeadStart headStart, BiConsumer<Path, ParseOutcome> each) {
        ParseOutcome outcome;
        try {
            outcome = open(file, headStart.take());
        } catch (IOException e) {
            String problem = PdfFolders.isFolder(file) ? PdfFolders.whyNoneIn(file) : FileProblem.describe(file, e);
            progress.erase();
            each.accept(file, new ParseOutcome.Unreadable(ParseOutcome.Cause.INVALID_PDF, problem));
            return report(file, ExitStatus.UNREADABLE, problem);
        }
        progress.erase();
        each.accept(file, outcome);
        if (outcome instanceof ParseOutcome.Unreadable unreadable) {
            return reportWithAdvice(file, ExitStatus.UNREADABLE, unreadable.reason());
        }
        if (!(outcome instanceof ParseOutcome.Parsed parsed)) {
            return report(file, ExitStatus.LOCKED, passwords.whyLocked());
        }
        Reconciliation checked = parsed.statement().reconciliation();
        return checked.isOk() ? ExitStatus.OK : reportWithAdvice(file, ExitStatus.MISMATCH, mismatch(checked));
    }

    private ParseOutcome open(Path file, Optional<ParseOutcome> early) throws IOException {
        // A password may have been typed since the file was begun.
        if (early.isPresent() && !(isLocked(early.get()) && passwords.mayAsk())) {
            return early.get();
        }
        PdfInput input = PdfInput.of(file, standardInput);
        ParseOutcome outcome = reader.read(input, passwords.known());
        progress.erase();
        return passwords.askIfLocked(file, outcome, ParseRun::isLocked, tried -> reader.read(input, tried));
    }

    private static boolean isLocked(ParseOutcome outcome) {
        return outcome instanceof ParseOutcome.Locked;
    }

    private static String mismatch(Reconciliation reconciliation) {
        int count = reconciliation.problems().size();
        String first = PrettyStatement.describe(reconciliation.problems().get(0));
        return "The numbers do not add up. " + first + (count > 1 ? " (and " + (count - 1) + " more)" : "")
                + (reconciliation.holdingsOk()
                        ? " The holdings themselves are confirmed."
                        : " The holdings are in doubt.");
    }

    private ExitStatus reportWithAdvice(Path file, ExitStatus status, String problem) {
        report(file, status, problem);
        progress.say(HOW_TO_REPORT);
        return status;
    }

    private ExitStatus report(Path file, ExitStatus status, String problem) {
        progress.say("casmail: " + file + ": " + problem);
        return status;
    }
}
