package in.casmail.parser.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.WGL4Names;
import org.jspecify.annotations.Nullable;

/**
 * The letter of each glyph in a TrueType font, from its {@code cmap} and {@code post} tables. FontBox
 * needs tables that subsets leave out, and sets no bound on what it builds from these two.
 */
final class TrueTypeLetters {
    private static final int GLYPHS_OF_AN_OBJECT = 32;
    private static final int MAX_SUBTABLES = 16;
    private static final int MACINTOSH = 1;
    private static final int WINDOWS = 3;

    /** Where a symbol font keeps its one-byte codes. */
    private static final int SYMBOL_PAGE = 0xF0;

    private static final int POST_WITH_NAMES = 0x20000;

    private final char[] letters;
    private final char[] glyphsByCode = new char[SimpleEncoding.CODES];

    /** Throws an {@link IndexOutOfBoundsException} for a damaged font. */
    TrueTypeLetters(byte[] bytes, Budget budget) {
        ByteBuffer font = ByteBuffer.wrap(bytes);
        letters = new char[font.getChar(tableAt(font, "maxp") + 4)];
        budget.spendObjects(letters.length / GLYPHS_OF_AN_OBJECT);
        int maps = tableAt(font, "cmap");
        for (int index = 0; maps > 0 && index < Math.min(font.getChar(maps + 2), MAX_SUBTABLES); index++) {
            int entry = maps + 4 + 8 * index;
            int platform = font.getChar(entry);
            int encoding = font.getChar(entry + 2);
            boolean unicode = platform == 0 || (platform == WINDOWS && (encoding == 1 || encoding == 10));
            if (unicode || ((platform == MACINTOSH || platform == WINDOWS) && encoding == 0)) {
                readMap(font, maps + font.getInt(entry + 4), unicode);
            }
        }
        int names = tableAt(font, "post");
        if (names > 0 && font.getInt(names) == POST_WITH_NAMES) {
            readNames(font, names + 32, budget);
        }
    }

    @Nullable
    String textOfCode(int code) {
        return textOfGlyph(glyphsByCode[code]);
    }

    @Nullable
    String textOfGlyph(int glyph) {
        return glyph > 0 && glyph < letters.length && letters[glyph] != 0 ? String.valueOf(letters[glyph]) : null;
    }

    /** Far below zero for a table that is missing. */
    private static int tableAt(ByteBuffer font, String tag) {
        for (int index = 0; index < font.getChar(4); index++) {
            if (stringAt(font, 12 + 16 * index, 4).equals(tag)) {
                return font.getInt(12 + 16 * index + 8);
            }
        }
        return Integer.MIN_VALUE;
    }

    private static String stringAt(ByteBuffer font, int at, int length) {
        return ISO_8859_1.decode(font.slice(at, length)).toString();
    }

    private void readMap(ByteBuffer font, int at, boolean unicode) {
        switch (font.getChar(at)) {
            case 0 -> {
                for (int code = 0; code < SimpleEncoding.CODES; code++) {
                    put(code, font.get(at + 6 + code) & 0xFF, unicode);
                }
            }
            case 4 -> readSegments(font, at, unicode);
            case 6 -> {
                for (int index = 0; index < font.getChar(at + 8); index++) {
                    put(font.getChar(at + 6) + index, font.getChar(at + 10 + 2 * index), unicode);
                }
            }
            case 12 -> {
                for (int group = 0, code = 0; group < font.getInt(at + 12); group++) {
                    int entry = at + 16 + 12 * group;
                    int last = Math.min(font.getInt(entry + 4), Character.MAX_VALUE);
                    for (code = Math.max(code, font.getInt(entry)); code <= last; code++) {
                        put(code, font.getInt(entry + 8) + code - font.getInt(entry), unicode);
                    }
                }
            }
            default -> {}
        }
    }

    /** Segments ascend, so no code is visited twice. The last code only ends the table. */
    private void readSegments(ByteBuffer font, int at, boolean unicode) {
        int column = font.getChar(at + 6);
        for (int ends = at + 14, code = 0; ends < at + 14 + column; ends += 2) {
            int first = font.getChar(ends + column + 2);
            int delta = font.getChar(ends + 2 * column + 2);
            int offsetAt = ends + 3 * column + 2;
            int offset = font.getChar(offsetAt);
            for (code = Math.max(code, first); code <= font.getChar(ends) && code < Character.MAX_VALUE; code++) {
                int glyph = offset == 0 ? code : font.getChar(offsetAt + offset + 2 * (code - first));
                put(code, offset != 0 && glyph == 0 ? 0 : (glyph + delta) & 0xFFFF, unicode);
            }
        }
    }

    /** Of two letters with one glyph, such as the hyphen and the soft hyphen, the lower is meant. */
    private void put(int code, int glyph, boolean unicode) {
        if (glyph <= 0 || glyph >= letters.length) {
            return;
        }
        if (code >> 8 == SYMBOL_PAGE || (!unicode && code < SimpleEncoding.CODES)) {
            glyphsByCode[code & 0xFF] = (char) glyph;
        } else if (unicode && code >= ' ' && (letters[glyph] == 0 || code < letters[glyph])) {
            letters[glyph] = (char) code;
        }
    }

    private void readNames(ByteBuffer font, int at, Budget budget) {
        int count = font.getChar(at);
        List<String> own = new ArrayList<>();
        int next = at + 2 + 2 * count;
        for (int glyph = 1; glyph < Math.min(count, letters.length); glyph++) {
            budget.step();
            if (letters[glyph] != 0) {
                continue;
            }
            int index = font.getChar(at + 2 + 2 * glyph) - WGL4Names.NUMBER_OF_MAC_GLYPHS;
            while (own.size() <= index) {
                int length = font.get(next) & 0xFF;
                own.add(stringAt(font, next + 1, length));
                next += 1 + length;
            }
            String text = GlyphNames.text(
                    index < 0 ? WGL4Names.getGlyphName(index + WGL4Names.NUMBER_OF_MAC_GLYPHS) : own.get(index));
            letters[glyph] = text.length() == 1 && !text.equals(Letters.UNKNOWN) ? text.charAt(0) : 0;
        }
    }
}
