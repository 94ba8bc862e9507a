package in.casmail.parser.internal.pdf;

import in.casmail.parser.internal.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.cff.CFFParser;
import org.apache.fontbox.cff.CFFType1Font;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** What an embedded font says about its own letters. It is opened only when the font's dictionary is silent on one. */
final class FontProgram {
    private static final int MAX_BYTES = 4 << 20;

    /** FontBox makes many objects of a compact font. One with 256 letters is far smaller than this. */
    private static final int MAX_COMPACT_BYTES = 256 << 10;

    private static final int PFB_HEADER_BYTES = 6;

    private final @Nullable COSDictionary descriptor;
    private final Budget budget;
    private final Map<Integer, String> namesByCode = new HashMap<>();
    private @Nullable TrueTypeLetters trueType;
    private boolean opened;

    FontProgram(@Nullable COSDictionary descriptor, Budget budget) {
        this.descriptor = descriptor;
        this.budget = budget;
    }

    boolean isEmbedded() {
        return descriptor != null
                && (descriptor.containsKey(COSName.FONT_FILE)
                        || descriptor.containsKey(COSName.FONT_FILE2)
                        || descriptor.containsKey(COSName.FONT_FILE3));
    }

    /** By the font's built-in encoding. */
    @Nullable
    String textOfCode(int code) {
        open();
        if (trueType != null) {
            return trueType.textOfCode(code);
        }
        return namesByCode.isEmpty() ? null : GlyphNames.text(namesByCode.getOrDefault(code, ".notdef"));
    }

    @Nullable
    String textOfGlyph(int glyph) {
        open();
        return trueType == null ? null : trueType.textOfGlyph(glyph);
    }

    private void open() {
        if (opened || descriptor == null) {
            return;
        }
        opened = true;
        try {
            if (descriptor.getDictionaryObject(COSName.FONT_FILE2) instanceof COSStream file) {
                trueType = new TrueTypeLetters(bytesOf(file), budget);
            } else if (descriptor.getDictionaryObject(COSName.FONT_FILE) instanceof COSStream file) {
                readType1(bytesOf(file));
            } else if (descriptor.getDictionaryObject(COSName.FONT_FILE3) instanceof COSStream file) {
                readCompact(bytesOf(file));
            }
            budget.spendObjects(namesByCode.size());
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damagedFont) {
            // It then names no letters, and the rest of the page can still be read.
            namesByCode.clear();
        }
    }

    private byte[] bytesOf(COSStream file) throws IOException {
        try (InputStream in = new Streams(budget).open(file)) {
            return in.readNBytes(MAX_BYTES);
        }
    }

    /** The encoding stands in the clear, before the encrypted part, in lines like {@code dup 65 /A put}. */
    private void readType1(byte[] bytes) throws IOException {
        int start = bytes[0] == (byte) 0x80 ? PFB_HEADER_BYTES : 0;
        var lexer = new Lexer(new ByteArrayInputStream(bytes, start, bytes.length));
        for (Lexer.Token token = lexer.next(); token != Lexer.Token.END; token = lexer.next()) {
            String operator = token == Lexer.Token.OPERATOR ? lexer.word() : "";
            if (operator.equals("eexec")) {
                return;
            }
            if (operator.equals("dup") && lexer.next() == Lexer.Token.NUMBER && lexer.next() == Lexer.Token.NAME) {
                namesByCode.put((int) lexer.number() & 0xFF, lexer.word());
            }
        }
    }

    private void readCompact(byte[] bytes) throws IOException {
        if (bytes.length <= MAX_COMPACT_BYTES
                && new CFFParser().parse(bytes, () -> bytes).get(0) instanceof CFFType1Font font) {
            namesByCode.putAll(font.getEncoding().getCodeToNameMap());
        }
    }
}
