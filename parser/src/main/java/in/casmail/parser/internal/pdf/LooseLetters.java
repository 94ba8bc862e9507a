package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Rule;
import in.casmail.parser.internal.geometry.Span;
import java.util.List;

/**
 * Mends a page whose letters were not drawn in the order of reading. Only there are spans joined by
 * position alone, since elsewhere the order of drawing is what keeps tight cells apart.
 */
final class LooseLetters {
    private static final int MIN_SPANS = 40;
    private static final double MIN_SHARE_OF_LONE_LETTERS = 0.6;

    private LooseLetters() {}

    static List<Span> joined(List<Span> spans, List<Rule> rules, Box paper) {
        int lone = 0;
        int letters = 0;
        for (Span span : spans) {
            lone += span.text().length() == 1 ? 1 : 0;
            letters += span.text().length();
        }
        if (spans.size() < MIN_SPANS || lone < MIN_SHARE_OF_LONE_LETTERS * letters) {
            return spans;
        }
        var builder = new SpanBuilder(paper);
        for (Line line : Page.of(0, spans, rules, "", Page.Artwork.NONE).lines()) {
            for (Span span : line.spans()) {
                var run = new Run(Run.UPRIGHT, span.y(), span.size(), span.layered(), 0, Box.EVERYWHERE);
                builder.add(run, span.text(), span.left(), span.right());
            }
        }
        return builder.finish(rules);
    }
}
