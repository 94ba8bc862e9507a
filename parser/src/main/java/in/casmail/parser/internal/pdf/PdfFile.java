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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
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

    private final Budget budget;
    private final boolean repaired;
    private final List<COSDictionary> pages = new ArrayList<>();
    private final Layers layers;
    private final IdentityHashMap<COSDictionary, Font> fonts = new IdentityHashMap<>();
    private @Nullable Page lastRead;

    private PdfFile(COSDocument document, boolean repaired, Budget budget) {
        this.budget = budget;
        this.repaired = repaired;
        COSDictionary catalog = document.getTrailer().getCOSDictionary(COSName.ROOT);
        this.layers = new Layers(catalog);
        collectPages(catalog.getCOSDictionary(COSName.PAGES), Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Empty when no password opens the file. The source stays the caller's to close. */
    public static Optional<PdfFile> open(RandomAccessRead source, List<String> passwords, Budget budget)
            throws IOException {
        requirePdfHeader(source);
        int endMarkerRange = EndMarker.range(source);
        for (String password : spellingsOf(passwords)) {
            budget.checkTime();
            budget.releaseObjects();
            source.seek(0);
            var parser = new ObjectParser(source, endMarkerRange, password, budget);
            COSDocument document = parser.open();
            if (document != null) {
                return Optional.of(new PdfFile(document, parser.wasRepaired(), budget));
            }
        }
        return Optional.empty();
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

    private Page read(int number) throws IOException {
        COSDictionary dictionary = pages.get(number - 1);
        int degrees = inherited(dictionary, COSName.ROTATE) instanceof COSNumber turn ? turn.intValue() : 0;
        COSDictionary resources =
                inherited(dictionary, COSName.RESOURCES) instanceof COSDictionary own ? own : new COSDictionary();
        COSBase contents = dictionary.getDictionaryObject(COSName.CONTENTS);
        if (contents == null && repaired && dictionary.containsKey(COSName.CONTENTS)) {
            throw Refusal.damaged();
        }
        var canvas = new Canvas();
        new Interpreter(canvas, Transform.turning(degrees), fonts, layers, budget)
                .draw(Streams.elementsOf(contents), resources);
        Page page = canvas.toPage(number);
        budget.spendText(page.lines().size(), canvas.characterCount());
        return page;
    }

    private static void requirePdfHeader(RandomAccessRead source) throws IOException {
        byte[] start = new byte[HEADER_RANGE];
        int length = Math.max(source.read(start), 0);
        if (!new String(start, 0, length, StandardCharsets.ISO_8859_1).contains("%PDF-")) {
            throw new Refusal(ParseOutcome.Cause.INVALID_PDF, "This file is not a PDF. " + Refusal.SEND_THE_ORIGINAL);
        }
    }

    private static Set<String> spellingsOf(List<String> passwords) {
        Set<String> spellings = new LinkedHashSet<>();
        for (String password : passwords) {
            spellings.add(password);
            spellings.add(password.strip());
            spellings.add(password.strip().toUpperCase(Locale.ROOT));
        }
        spellings.add("");
        return spellings;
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
        // A damaged file may make a node its own ancestor.
        Set<COSDictionary> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (COSDictionary node = page; node != null && seen.add(node); node = node.getCOSDictionary(COSName.PARENT)) {
            COSBase value = node.getDictionaryObject(key);
            if (value != null) {
                return value;
            }
            budget.step();
        }
        return null;
    }
}
