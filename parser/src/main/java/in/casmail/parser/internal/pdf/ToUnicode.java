package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** Reads a font's {@code /ToUnicode} map. FontBox's reader expands every range, however large. */
final class ToUnicode {
    private static final int MAX_TEXT_BYTES = 32;

    private final CodeRanges<String> ranges = new CodeRanges<>();
    private final Lexer lexer;
    private final Budget budget;

    private ToUnicode(Lexer lexer, Budget budget) {
        this.lexer = lexer;
        this.budget = budget;
    }

    /** Each range has the text of its first code; the last character counts up from there. */
    static CodeRanges<String> read(@Nullable COSStream map, Budget budget) throws IOException {
        if (map == null) {
            return new CodeRanges<>();
        }
        try (InputStream in = new Streams(budget).open(map)) {
            return new ToUnicode(new Lexer(in), budget).sections();
        }
    }

    private CodeRanges<String> sections() throws IOException {
        for (Lexer.Token token = lexer.next(); token != Lexer.Token.END; token = lexer.next()) {
            String operator = token == Lexer.Token.OPERATOR ? lexer.word() : "";
            if (operator.equals("beginbfchar") || operator.equals("beginbfrange")) {
                entries(operator.equals("beginbfrange"));
            }
        }
        return ranges;
    }

    private void entries(boolean areRanges) throws IOException {
        while (lexer.next() == Lexer.Token.STRING) {
            int first = code();
            int last = areRanges && lexer.next() == Lexer.Token.STRING ? code() : first;
            Lexer.Token target = lexer.next();
            if (target == Lexer.Token.STRING) {
                put(first, last);
            } else if (target == Lexer.Token.ARRAY_START) {
                for (int code = first; lexer.next() == Lexer.Token.STRING; code++) {
                    put(code, code);
                }
            }
        }
    }

    private int code() {
        int code = 0;
        for (byte each : lexer.string()) {
            code = code << 8 | (each & 0xFF);
        }
        return code;
    }

    private void put(int first, int last) {
        budget.spendObjects(1);
        byte[] text = lexer.string();
        Charset charset = text.length == 1 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE;
        ranges.put(first, last, new String(text, 0, Math.min(text.length, MAX_TEXT_BYTES), charset));
    }
}
