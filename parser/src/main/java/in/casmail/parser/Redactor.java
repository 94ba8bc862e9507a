package in.casmail.parser;

import in.casmail.parser.internal.PdfSource;
import in.casmail.parser.internal.Refusal;
import in.casmail.parser.internal.Statements;
import in.casmail.parser.internal.pdf.PdfFile;
import in.casmail.parser.internal.redact.Copier;
import in.casmail.parser.internal.redact.Masker;
import in.casmail.parser.internal.redact.Symptoms;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Makes a copy of a statement that fails as the original does, without saying whose it is: a new, unlocked PDF with the
 * text and rules in their places, and every word masked that is not known to be harmless. It also works on a PDF that the
 * parser refuses. Thread-safe.
 */
public final class Redactor {
    /** Copying a page takes longer than parsing it, and a parse that is cut short finds no names to mask. */
    private static final int TIMES_THE_TIME = 4;

    private final ParseLimits limits;

    /**
     * What a copy shows besides the usual, or does not.
     *
     * @param figures whether ISINs, dates and figures are masked too, which leaves only the layout
     * @param keep words that stay although they are not known, unless the parser found them in a name or address
     * @param hide words and numbers that are masked wherever they stand, also when they are in {@code keep}
     */
    public record Options(boolean figures, Set<String> keep, Set<String> hide) {
        public static final Options DEFAULT = new Options(false, Set.of(), Set.of());

        public Options {
            keep = Set.copyOf(keep);
            hide = Set.copyOf(hide);
        }
    }

    /** What is kept of the original's parse, so that its transactions need not stay in memory. */
    private record Survey(Symptoms symptoms, Masker masker) {}

    public Redactor() {
        this(ParseLimits.DEFAULT);
    }

    /** Parsing the original, copying it and parsing the copy each have these limits, with four times the time. */
    public Redactor(ParseLimits limits) {
        this.limits = new ParseLimits(
                limits.maxPages(), limits.maxInflatedBytes(), limits.maxTime().multipliedBy(TIMES_THE_TIME));
    }

    /**
     * Writes the copy, replacing any file of that name, which must not be the original. Passwords are tried as by {@link
     * CasParser}.
     *
     * @throws IOException when the original cannot be read from its disk, or the copy not written
     */
    public Redaction redact(Path pdf, List<String> passwords, Options options, Path copy) throws IOException {
        if (Files.exists(copy) && Files.isSameFile(pdf, copy)) {
            throw new IOException("The copy would replace the original.");
        }
        try (var source = PdfSource.of(pdf)) {
            return redact(source, passwords, options, copy);
        }
    }

    /** As {@link #redact(Path, List, Options, Path)}. */
    public Redaction redact(byte[] pdf, List<String> passwords, Options options, Path copy) throws IOException {
        return redact(PdfSource.of(pdf), passwords, options, copy);
    }

    private Redaction redact(PdfSource source, List<String> passwords, Options options, Path copy) throws IOException {
        Survey survey;
        Optional<List<Integer>> blankPages;
        try {
            survey = survey(source, passwords, options);
            blankPages = write(source.open(passwords, limits), survey.masker(), copy);
        } catch (Refusal refusal) {
            return new Redaction.Unopened(refusal.outcome());
        }
        if (blankPages.isEmpty()) {
            return new Redaction.Unopened(new ParseOutcome.Locked());
        }
        Symptoms ofCopy = Symptoms.of(new CasParser(limits, SchemeDirectory.EMPTY).parse(copy, List.of()));
        return new Redaction.Written(
                survey.masker().maskedWords(),
                survey.symptoms().differencesIn(ofCopy),
                blankPages.get(),
                survey.masker().findsSomeoneIn(String.valueOf(copy.getFileName())));
    }

    private Survey survey(PdfSource source, List<String> passwords, Options options) {
        ParseOutcome outcome = source.read(passwords, limits, pdf -> new ParseOutcome.Parsed(Statements.read(pdf)));
        return new Survey(Symptoms.of(outcome), new Masker(outcome, options));
    }

    /** Returns the pages that stayed blank; empty for a locked file. No half of a copy is left behind. */
    private static Optional<List<Integer>> write(Optional<PdfFile> pdf, Masker masker, Path copy) throws IOException {
        if (pdf.isEmpty()) {
            return Optional.empty();
        }
        OutputStream file = Files.newOutputStream(copy);
        try (var out = new BufferedOutputStream(file)) {
            return Optional.of(new Copier(pdf.get(), masker).writeTo(out));
        } catch (IOException | RuntimeException failure) {
            if (Files.isRegularFile(copy)) {
                Files.delete(copy);
            }
            throw failure;
        }
    }
}
