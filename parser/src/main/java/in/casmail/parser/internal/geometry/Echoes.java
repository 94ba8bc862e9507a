package in.casmail.parser.internal.geometry;

import in.casmail.parser.internal.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Drops text that is drawn a second time, on or about the same spot. Distances are in ems. */
final class Echoes {
    private static final float SAME_BASELINE = 0.25f;
    private static final float COLLIDING = 0.7f;
    private static final float NEIGHBOURING = 1.3f;

    /** One line of an echo may gather the words of a label that the page sets on four. */
    private static final float SAME_LABEL = 3.3f;

    /** Keeps the search linear on a page that piles its text up. */
    private static final int MAX_NEIGHBOURS = 200;

    private final List<Span> spans;
    private final BitSet dropped = new BitSet();
    private final BitSet echoed = new BitSet();

    private Echoes(List<Span> spans) {
        this.spans = spans;
    }

    /** The spans must be sorted from the top down. */
    static List<Span> without(List<Span> spans) {
        var echoes = new Echoes(spans);
        echoes.dropLayerOverPage();
        echoes.dropRewrappedLayerLines();
        echoes.dropOverprints();
        List<Span> kept = new ArrayList<>(spans.size());
        for (int index = 0; index < spans.size(); index++) {
            if (!echoes.dropped.get(index)) {
                kept.add(spans.get(index));
            }
        }
        return kept;
    }

    /** A layer may repeat the page's own words over them. Where it alone has the words, it stays. */
    private void dropLayerOverPage() {
        for (int index = 0; index < spans.size(); index++) {
            if (spans.get(index).layered()) {
                List<Integer> under = pageTextAround(index, COLLIDING, 0);
                if (!under.isEmpty() && repeats(index)) {
                    dropped.set(index);
                    under.forEach(echoed::set);
                }
            }
        }
    }

    /** An echo that wraps otherwise has lines above or below the text that it repeats, or below its own. */
    private void dropRewrappedLayerLines() {
        for (int index = 0; index < spans.size() && !echoed.isEmpty(); index++) {
            if (spans.get(index).layered() && !dropped.get(index)) {
                List<Integer> beside = around(index, NEIGHBOURING, 0);
                beside.removeIf(each -> !echoed.get(each) && !dropped.get(each));
                dropped.set(index, !beside.isEmpty() && repeats(index));
            }
        }
    }

    /** Of two copies the lower stays, which is the one on its row's baseline. */
    private void dropOverprints() {
        for (int index = 0; index < spans.size(); index++) {
            Span span = spans.get(index);
            int end = Math.min(spans.size(), index + MAX_NEIGHBOURS);
            for (int below = index + 1; below < end && isWithin(span, below, SAME_BASELINE); below++) {
                Span other = spans.get(below);
                boolean covered = other.overlap(span.left(), span.right()) > (span.right() - span.left()) * 2 / 3;
                if (covered && !dropped.get(below) && other.text().equals(span.text())) {
                    dropped.set(index);
                }
            }
        }
    }

    private List<Integer> pageTextAround(int index, float distance, float sideways) {
        List<Integer> around = around(index, distance, sideways);
        around.removeIf(each -> spans.get(each).layered());
        return around;
    }

    private List<Integer> around(int index, float distance, float sideways) {
        Span span = spans.get(index);
        int first = index;
        while (first > 0 && index - first < MAX_NEIGHBOURS && isWithin(span, first - 1, distance)) {
            first--;
        }
        List<Integer> around = new ArrayList<>();
        int end = Math.min(spans.size(), index + MAX_NEIGHBOURS);
        for (int at = first; at < end && isWithin(span, at, distance); at++) {
            if (spans.get(at).overlap(span.left(), span.right()) > -sideways * span.size()) {
                around.add(at);
            }
        }
        return around;
    }

    private boolean isWithin(Span span, int index, float distance) {
        return Math.abs(spans.get(index).y() - span.y()) <= distance * span.size();
    }

    /** Either copy may break inside a word, so the page's words are run together. */
    private boolean repeats(int index) {
        var original = new StringBuilder();
        for (int each : pageTextAround(index, SAME_LABEL, NEIGHBOURING)) {
            Text.words(spans.get(each).text()).forEach(original::append);
        }
        return Text.words(spans.get(index).text()).stream().allMatch(word -> original.indexOf(word) >= 0);
    }
}
