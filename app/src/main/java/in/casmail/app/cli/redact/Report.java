package in.casmail.app.cli.redact;

import in.casmail.app.cli.parse.TextTable;
import in.casmail.parser.Redaction;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Tells a statement's owner what the copy hides, what it shows, and whether it is of use. */
final class Report {
    private static final int MOST_PAGES_NAMED = 20;

    private final TextTable text = new TextTable();
    private final PrintWriter out;

    Report(PrintWriter out) {
        this.out = out;
    }

    void print(Path copy, Redaction.Written written, boolean figuresMasked) {
        paragraph("Wrote " + copy + ".");
        if (!written.maskedWords().isEmpty()) {
            text.prose("Besides the names, the address and the identifiers that casmail found, these words were masked."
                    + " The list is for you alone: do not send it.");
            paragraph(String.join(" ", written.maskedWords()));
        }
        paragraph("Let a label through with --keep WORD, or mask more with --hide WORD.");
        if (!written.blankPages().isEmpty()) {
            paragraph("These pages could not be read, and are blank in the copy: " + list(written.blankPages()) + ".");
        }
        if (figuresMasked) {
            paragraph("ISINs, dates and figures are masked too, so the copy shows only the layout."
                    + (written.failsAlike() ? "" : " It does not show the same problems as the original."));
        } else {
            paragraph("ISINs, dates and figures are NOT masked: the copy shows what is held, and what it is worth."
                    + " --figures masks those too, and leaves only the layout.");
            paragraph(
                    written.failsAlike()
                            ? "The copy parses as the original does: the same status, problems and figures."
                            : "The copy does NOT show the same problems as the original. "
                                    + String.join(" ", written.differences())
                                    + " If one of the masked words is a label, try again with --keep.");
        }
        if (written.fileNameIsPersonal()) {
            paragraph("The copy's file name holds a word or number that is masked in the copy. Rename it.");
        }
        text.prose("Read the copy before you send it.");
        text.print(out);
    }

    private void paragraph(String words) {
        text.prose(words);
        text.blank();
    }

    private static String list(List<Integer> pages) {
        String named =
                pages.stream().limit(MOST_PAGES_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
        return pages.size() > MOST_PAGES_NAMED ? named + " and " + (pages.size() - MOST_PAGES_NAMED) + " more" : named;
    }
}
