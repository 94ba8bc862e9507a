package in.casmail.parser.internal;

import in.casmail.parser.internal.cdsl.CdslReader;
import in.casmail.parser.internal.geometry.Document;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.nsdl.NsdlReader;
import in.casmail.parser.internal.pdf.PdfFile;
import in.casmail.parser.internal.reconcile.Trace;
import in.casmail.parser.internal.registrar.RegistrarReader;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Tells from a PDF's first pages who issued it, or what else it is. */
public final class Statements {
    /** A statement shows its issuer on its first page; a blank or cover page may have been put before it. */
    private static final int PAGES_TO_LOOK_AT = 3;

    /** A scanner's watermark or a browser's header has fewer letters than this, and any statement's page more. */
    private static final int LETTERS_OF_A_PAGE = 120;

    private Statements() {}

    /** Reads the statement, or throws a {@link Refusal} that says what the PDF is instead. */
    public static Statement read(PdfFile pdf) {
        return read(pdf, pdf.wasRepaired(), Trace.NONE);
    }

    /** {@code repaired} says that the file was damaged, and that parts of it may be missing. */
    public static Statement read(Document pdf, boolean repaired, Trace trace) {
        List<Page> seen = new ArrayList<>();
        for (int number = 1; number <= Math.min(PAGES_TO_LOOK_AT, pdf.pageCount()); number++) {
            Page page = pdf.page(number);
            Issuer registrar = RegistrarReader.issuerOf(page);
            if (registrar != null) {
                return RegistrarReader.read(registrar, pdf, number, trace);
            }
            if (NsdlReader.recognises(page)) {
                return NsdlReader.read(pdf, trace);
            }
            if (CdslReader.recognises(page)) {
                return CdslReader.read(pdf, trace);
            }
            seen.add(page);
        }
        throw repaired || seen.isEmpty() ? Refusal.damaged() : Refusal.unsupported(describe(seen));
    }

    private static String describe(List<Page> pages) {
        var text = new StringBuilder();
        Set<Page.Artwork> artwork = EnumSet.noneOf(Page.Artwork.class);
        for (Page page : pages) {
            text.append(page.turnedText());
            page.lines().forEach(line -> text.append(line.text()));
            artwork.add(page.artwork());
        }
        String letters = Text.key(text.toString());
        if ((letters.contains("mfcentral") && letters.contains("consolidatedaccount"))
                || letters.contains("mfcentraldetail")) {
            return "This is a statement from MF Central, which has a layout of its own. Ask CAMS or KFintech for your Consolidated Account Statement.";
        }
        if (letters.length() < LETTERS_OF_A_PAGE * pages.size()) {
            boolean undecodable = text.chars().filter(each -> each == '\uFFFD').count() > letters.length();
            if (undecodable || artwork.contains(Page.Artwork.OUTLINES)) {
                return "This PDF is a printed copy, in which the text has become an image.";
            }
            if (artwork.contains(Page.Artwork.PICTURE)) {
                return "This PDF is a scan, a photo or a copy printed to an image, and has no text to read.";
            }
        }
        if (letters.contains("consolidatedaccount")) {
            return "This PDF mentions a Consolidated Account Statement, but is not one as its issuer made it.";
        }
        return "This PDF is not a Consolidated Account Statement.";
    }
}
