package in.casmail.parser.internal.pdf;

import in.casmail.parser.ParseOutcome;
import in.casmail.parser.internal.Refusal;
import in.casmail.parser.internal.geometry.Document;
import in.casmail.parser.internal.geometry.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.io.RandomAccessRead;
import org.jspecify.annotations.Nullable;

/** An opened PDF, which yields its pages one at a time so that none has to stay in memory. */
public final class PdfFile implements Document {
    private static final int HEADER_RANGE = 1024;
    private static final int MAX_TREE_DEPTH = 5_000;

    /** More than the stamp has that runs up a registrar's margin. */
    private static final int LETTERS_OF_A_SIDEWAYS_PAGE = 64;

    private final Budget budget;
    private final boolean repaired;
    private final List<COSDictionary> pages = new ArrayList<>();
    private final Layers layers;
    private final Fonts fonts;
    private @Nullable Page lastRead;
    private Box lastPaper = Box.EVERYWHERE;

    private PdfFile(COSDocument document, boolean repaired, Budget budget) {
        this.budget = budget;
        this.repaired = repaired;
        COSDictionary catalog = document.getTrailer().getCOSDictionary(COSName.ROOT);
        this.layers = new Layers(catalog, budget);
        this.fonts = new Fonts(budget);
        collectPages(catalog.getCOSDictionary(COSName.PAGES), Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Empty when no password opens the file. The source stays the caller's to close. */
    public static Optional<PdfFile> open(RandomAccessRead source, List<String> passwords, Budget budget)
            throws IOException {
        requirePdfHeader(source);
        int endMarkerRange = EndMarker.range(source);
        source.seek(0);
        var parser = new ObjectParser(source, endMarkerRange, passwords, budget);
        COSDocument document = parser.open();
        return document == null ? Optional.empty() : Optional.of(new PdfFile(document, parser.wasRepaired(), budget));
    }

    @Override
    public int pageCount() {
        return pages.size();
    }

    /** True when the file was damaged, and parts of it may be missing. */
    public boolean wasRepaired() {
        return repaired;
    }

    @Override
    public Page page(int number) {
        budget.checkTime();
        if (lastRead == null || lastRead.number() != number) {
            try {
                lastRead = read(number);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return lastRead;
    }

    /** The part of a page that is shown, in the coordinates of its spans. Empty when the file states no size. */
    public Optional<Box> box(int number) {
        page(number);
        return lastPaper.right() < Double.MAX_VALUE ? Optional.of(lastPaper) : Optional.empty();
    }

    private Page read(int number) throws IOException {
        COSDictionary dictionary = pages.get(number - 1);
        int turns = inherited(dictionary, COSName.ROTATE) instanceof COSNumber degrees ? degrees.intValue() / 90 : 0;
        Canvas canvas = draw(dictionary, turns);
        int more = turnsToRead(canvas, turns);
        if (more != 0) {
            canvas = draw(dictionary, turns + more);
        }
        lastPaper = canvas.paper();
        Page page = canvas.toPage(number);
        budget.spendText(page.lines().size(), canvas.characterCount(Run.UPRIGHT));
        return page;
    }

    /** A viewer that turns a page saves only {@code /Rotate}, so the text itself has to show which way is up. */
    private static int turnsToRead(Canvas canvas, int turnsMade) {
        int best = Run.UPRIGHT;
        for (int turns = 1; turns < 4; turns++) {
            int count = canvas.characterCount(turns);
            boolean asStored = (turnsMade + turns) % 4 == 0;
            boolean prevails = count >= LETTERS_OF_A_SIDEWAYS_PAGE && count > 2 * canvas.characterCount(Run.UPRIGHT);
            best = (asStored || prevails) && count > canvas.characterCount(best) ? turns : best;
        }
        return best;
    }

    private Canvas draw(COSDictionary page, int turns) throws IOException {
        COSBase contents = page.getDictionaryObject(COSName.CONTENTS);
        if (contents == null && repaired && page.containsKey(COSName.CONTENTS)) {
            throw Refusal.damaged();
        }
        float unit = page.getFloat(COSName.USER_UNIT, 1);
        Transform toPage = Transform.turning(turns).scaled(unit > 0 ? unit : 1);
        Box media = Box.of(inherited(page, COSName.MEDIA_BOX), toPage);
        Box cropped = media.within(Box.of(inherited(page, COSName.CROP_BOX), toPage));
        var canvas = new Canvas(cropped.hasArea() ? cropped : media);
        var resources = new Resources(
                inherited(page, COSName.RESOURCES) instanceof COSDictionary own ? own : null, null, fonts);
        new Interpreter(canvas, toPage, resources, layers, budget).draw(Streams.elementsOf(contents));
        return canvas;
    }

    private static void requirePdfHeader(RandomAccessRead source) throws IOException {
        byte[] start = new byte[HEADER_RANGE];
        int length = Math.max(source.read(start), 0);
        if (!new String(start, 0, length, StandardCharsets.ISO_8859_1).contains("%PDF-")) {
            throw new Refusal(ParseOutcome.Cause.INVALID_PDF, "This file is not a PDF. " + Refusal.SEND_THE_ORIGINAL);
        }
    }

    private void collectPages(@Nullable COSBase node, Set<COSDictionary> ancestors) {
        budget.step();
        if (!(node instanceof COSDictionary dictionary) || !ancestors.add(dictionary)) {
            throw Refusal.damaged();
        }
        COSArray kids = dictionary.getCOSArray(COSName.KIDS);
        if (kids == null) {
            pages.add(dictionary);
            budget.checkPages(pages.size());
        } else {
            for (int index = 0; index < kids.size(); index++) {
                collectPages(kids.getObject(index), ancestors);
            }
        }
        ancestors.remove(dictionary);
    }

    private @Nullable COSBase inherited(COSDictionary page, COSName key) {
        COSDictionary node = page;
        // A damaged file may make a node its own ancestor.
        for (int depth = 0; node != null && depth < MAX_TREE_DEPTH; depth++) {
            COSBase value = node.getDictionaryObject(key);
            if (value != null) {
                return value;
            }
            node = node.getCOSDictionary(COSName.PARENT);
        }
        return null;
    }
}
