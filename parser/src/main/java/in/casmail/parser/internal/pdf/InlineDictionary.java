package in.casmail.parser.internal.pdf;

import java.io.IOException;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSString;
import org.jspecify.annotations.Nullable;

/**
 * Reads a dictionary in a content stream: a mark's properties, or the head of an inline image. It is
 * kept flat. Of a nested array or dictionary only the first item stays, which names a colour space's
 * family or the outermost filter.
 */
final class InlineDictionary {
    private static final int MAX_ENTRIES = 32;

    private InlineDictionary() {}

    /** Reads to the dictionary's end, or up to an operator, which is left for the caller. */
    static COSDictionary read(Lexer lexer) throws IOException {
        var dictionary = new COSDictionary();
        COSName key = null;
        int depth = 0;
        while (true) {
            Lexer.Token token = lexer.next();
            if (token == Lexer.Token.ARRAY_START || token == Lexer.Token.DICTIONARY_START) {
                depth++;
            } else if (token == Lexer.Token.ARRAY_END || token == Lexer.Token.DICTIONARY_END) {
                key = null;
                if (--depth < 0) {
                    return dictionary;
                }
            } else {
                COSBase item = itemOf(token, lexer);
                if (item == null) {
                    return dictionary;
                }
                if (key != null && dictionary.size() < MAX_ENTRIES) {
                    dictionary.setItem(key, item);
                }
                key = key == null && depth == 0 && item instanceof COSName name ? name : null;
            }
        }
    }

    private static @Nullable COSBase itemOf(Lexer.Token token, Lexer lexer) {
        return switch (token) {
            case NUMBER -> COSInteger.get((long) lexer.number());
            case STRING -> new COSString(lexer.string().toBytes());
            case NAME -> COSName.getPDFName(lexer.word());
            case OPERATOR -> keyword(lexer);
            default -> null;
        };
    }

    private static @Nullable COSBase keyword(Lexer lexer) {
        return switch (lexer.word()) {
            case "true" -> COSBoolean.TRUE;
            case "false" -> COSBoolean.FALSE;
            case "null" -> COSNull.NULL;
            default -> {
                lexer.unreadOperator();
                yield null;
            }
        };
    }
}
