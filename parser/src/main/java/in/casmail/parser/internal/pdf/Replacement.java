package in.casmail.parser.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSString;

/** The glyphs inside a mark with {@code /ActualText}, held until its end so that this text can take their places. */
final class Replacement {
    record Placed(Run run, String text, double from, double to) {}

    /** A mark around more than this is around whole paragraphs, and is passed over. */
    private static final int MAX_GLYPHS = 2_000;

    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

    private final List<String> letters = new ArrayList<>();
    private final List<Placed> drawn = new ArrayList<>();

    Replacement(COSString actualText) {
        byte[] bytes = actualText.getBytes();
        String text = new String(bytes, ISO_8859_1).startsWith(UTF_8_MARK)
                ? new String(bytes, UTF_8)
                : actualText.getString();
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            String letter = Letters.plain(Character.toString(text.codePointAt(index)));
            if (!letter.isEmpty()) {
                letters.add(letter);
            }
        }
    }

    /** False once it holds all that it may. */
    boolean hold(Placed glyph) {
        drawn.add(glyph);
        return drawn.size() < MAX_GLYPHS;
    }

    List<Placed> asDrawn() {
        return drawn;
    }

    /** The glyphs keep their own places wherever they can, since those tell cells and lines apart. */
    List<Placed> replaced() {
        List<String> inked = new ArrayList<>(letters);
        inked.removeIf(" "::equals);
        List<Placed> glyphs = new ArrayList<>(drawn);
        glyphs.removeIf(glyph -> glyph.text().equals(" "));
        if (drawn.isEmpty() || String.join("", inked).equals(textOf(glyphs))) {
            return drawn;
        }
        if (letters.size() == drawn.size()) {
            return oneForOne(letters, drawn);
        }
        if (inked.size() == glyphs.size()) {
            return oneForOne(inked, drawn);
        }
        return letters.isEmpty() || isOnOneLine() ? spreadEvenly() : drawn;
    }

    /** With fewer letters than glyphs, the drawn blanks stay as they are. */
    private static List<Placed> oneForOne(List<String> letters, List<Placed> glyphs) {
        List<Placed> placed = new ArrayList<>();
        int next = 0;
        for (Placed glyph : glyphs) {
            boolean stays = letters.size() < glyphs.size() && glyph.text().equals(" ");
            placed.add(stays ? glyph : new Placed(glyph.run(), letters.get(next++), glyph.from(), glyph.to()));
        }
        return placed;
    }

    private List<Placed> spreadEvenly() {
        Placed first = drawn.get(0);
        double right = first.to();
        for (Placed glyph : drawn) {
            right = Math.max(right, glyph.to());
        }
        List<String> shown = letters.isEmpty() ? List.of("") : letters;
        double width = (right - first.from()) / shown.size();
        List<Placed> placed = new ArrayList<>();
        for (String letter : shown) {
            double from = first.from() + placed.size() * width;
            placed.add(new Placed(first.run(), letter, from, from + width));
        }
        return placed;
    }

    private boolean isOnOneLine() {
        Run first = drawn.get(0).run();
        return drawn.stream().allMatch(glyph -> Math.abs(glyph.run().y() - first.y()) <= first.size() / 2);
    }

    private static String textOf(List<Placed> glyphs) {
        var text = new StringBuilder();
        glyphs.forEach(glyph -> text.append(glyph.text()));
        return text.toString();
    }
}
