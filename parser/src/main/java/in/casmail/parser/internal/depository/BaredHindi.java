package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * A bilingual statement hides its Hindi in a layer. A copy saved by macOS Preview has no layers, so that the Hindi is
 * plain text over the English, where it runs labels together and repeats their Latin words and numbers.
 */
public final class BaredHindi {
    /** A repeat lies within a few points of its original, so only this many spans on either side are compared. */
    private static final int NEIGHBOURS = 4;

    private BaredHindi() {}

    /** The page without the Hindi; the same page when it has none. */
    public static Page without(Page page) {
        if (!hasHindi(page)) {
            return page;
        }
        List<Span> kept = new ArrayList<>();
        for (Line line : page.lines()) {
            List<Span> latin = new ArrayList<>(line.spans());
            latin.removeIf(BaredHindi::isHindi);
            // The repeat starts further right than its original.
            for (int index = latin.size() - 1; index >= 0; index--) {
                if (repeatsWhatItCovers(latin, index)) {
                    latin.remove(index);
                }
            }
            kept.addAll(latin);
        }
        return Page.of(page.number(), kept, page.rules(), page.turnedText(), page.artwork());
    }

    private static boolean hasHindi(Page page) {
        for (Line line : page.lines()) {
            for (Span span : line.spans()) {
                if (isHindi(span)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isHindi(Span span) {
        String text = span.text();
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) >= '\u0900' && text.charAt(index) <= '\u097F') {
                return true;
            }
        }
        return false;
    }

    private static boolean repeatsWhatItCovers(List<Span> line, int index) {
        Span span = line.get(index);
        List<Span> covered = new ArrayList<>();
        for (int other = Math.max(0, index - NEIGHBOURS);
                other < Math.min(line.size(), index + NEIGHBOURS + 1);
                other++) {
            if (other != index && line.get(other).overlap(span.left(), span.right()) > span.size()) {
                covered.add(line.get(other));
            }
        }
        return !covered.isEmpty()
                && Text.lettersAndDigits(Span.textOf(covered)).contains(Text.lettersAndDigits(span.text()));
    }
}
