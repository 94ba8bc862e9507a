package in.casmail.parser.internal.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import in.casmail.parser.TestPdfs;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.pdf.ReferenceEngine.Glyph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds our reader of content streams against PDFBox's engine. {@code -Dpages=5000} tries more of them. */
class DifferentialTest {
    private static final int PAGES = Integer.getInteger("pages", 200);

    /** In points. PDFBox reckons in floats. */
    private static final double TOLERANCE = 0.02;

    @Test
    void everyGlyphThatPdfBoxPaintsIsReadOnceWithItsTextPlaceAndSize() throws IOException {
        ReferenceEngine.useOneSubstituteFont();
        for (int seed = 1; seed <= PAGES; seed++) {
            byte[] pdf = RandomPage.of(seed);
            List<Glyph> painted = ReferenceEngine.glyphsOf(pdf);
            Page page = TestPdfs.open(pdf).page(1);

            List<Glyph> unread =
                    new ArrayList<>(painted.stream().filter(Glyph::upright).toList());
            for (Line line : page.lines()) {
                for (Span span : line.spans()) {
                    if (!takeGlyphsOf(span, unread)) {
                        fail("Seed %d: %s is read where PDFBox paints %s", seed, span, nearest(span, painted));
                    }
                }
            }
            List<Glyph> read = new ArrayList<>(painted);
            unread.forEach(read::remove);
            unread.removeIf(glyph -> read.stream().anyMatch(other -> overprints(glyph, other)));
            assertThat(unread).as("seed %d: glyphs that were not read", seed).isEmpty();
            assertThat(page.turnedText().replace(" ", ""))
                    .as("seed %d", seed)
                    .isEqualTo(painted.stream()
                            .filter(glyph -> !glyph.upright())
                            .map(Glyph::text)
                            .collect(Collectors.joining()));
        }
    }

    /** Removes glyphs that were drawn one after another, spell the span, and start and end where it does. */
    private static boolean takeGlyphsOf(Span span, List<Glyph> glyphs) {
        String wanted = span.text().replace(" ", "");
        for (int first = 0; first < glyphs.size(); first++) {
            Glyph start = glyphs.get(first);
            if (!near(start.left(), span.left()) || !near(start.y(), span.y()) || !near(start.size(), span.size())) {
                continue;
            }
            var text = new StringBuilder();
            int end = first;
            while (end < glyphs.size() && text.length() < wanted.length()) {
                text.append(glyphs.get(end++).text());
            }
            Glyph last = glyphs.get(end - 1);
            if (wanted.contentEquals(text)
                    && (near(last.right(), span.right()) || near(last.spacedRight(), span.right()))) {
                glyphs.subList(first, end).clear();
                return true;
            }
        }
        return false;
    }

    /** A letter that chance has drawn twice on one spot is read once. */
    private static boolean overprints(Glyph one, Glyph other) {
        return one.text().equals(other.text())
                && Math.abs(one.y() - other.y()) <= one.size() / 4
                && one.left() < other.right()
                && other.left() < one.right();
    }

    private static Glyph nearest(Span span, List<Glyph> glyphs) {
        return Collections.min(
                glyphs, Comparator.comparing(glyph -> Math.hypot(glyph.left() - span.left(), glyph.y() - span.y())));
    }

    private static boolean near(double one, double other) {
        return Math.abs(one - other) < TOLERANCE;
    }
}
