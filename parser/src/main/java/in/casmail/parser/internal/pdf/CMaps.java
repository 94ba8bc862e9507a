package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.cmap.CMapParser;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** Reads one file's character maps, and Adobe's, which FontBox carries. FontBox's reader expands every range. */
final class CMaps {
    private static final int MAX_TEXT_BYTES = 64;
    private static final int MAX_CODE_BYTES = 4;
    private static final int MAX_CODESPACES = 100;
    private static final int MAX_DEPTH = 5;

    private final Budget budget;
    private final Map<String, CMap> predefined = new HashMap<>();

    CMaps(Budget budget) {
        this.budget = budget;
    }

    /** From a stream or a predefined map's name. Anything else gives an empty map. */
    CMap of(@Nullable COSBase source) throws IOException {
        return of(source, 0);
    }

    CMap named(String name) throws IOException {
        CMap map = predefined.get(name);
        if (map != null) {
            return map;
        }
        map = new CMap();
        map.identity = name.startsWith("Identity");
        map.codesAreUnicode = name.startsWith("Uni") && (name.contains("-UCS2-") || name.contains("-UTF16-"));
        map.vertical = name.endsWith("-V");
        budget.spendObjects(1);
        predefined.put(name, map);
        if (!map.identity && name.matches("[A-Za-z0-9-]+")) {
            try (InputStream in = CMapParser.class.getResourceAsStream(name)) {
                read(new Lexer(Objects.requireNonNullElse(in, InputStream.nullInputStream())), map);
            }
        }
        return map;
    }

    private CMap of(@Nullable COSBase source, int depth) throws IOException {
        if (source instanceof COSName name) {
            return named(name.getName());
        }
        var map = new CMap();
        if (source instanceof COSStream stream && depth < MAX_DEPTH) {
            map.vertical = stream.getInt("WMode") == 1;
            COSBase base = stream.getDictionaryObject("UseCMap");
            if (base != null) {
                use(of(base, depth + 1), map);
            }
            try (InputStream in = new Streams(budget).open(stream)) {
                read(new Lexer(in), map);
            }
        }
        return map;
    }

    private void read(Lexer lexer, CMap map) throws IOException {
        String name = "";
        for (Lexer.Token token = lexer.next(); token != Lexer.Token.END; token = lexer.next()) {
            if (token == Lexer.Token.NUMBER && name.equals("WMode")) {
                map.vertical = lexer.number() == 1;
            } else if (token == Lexer.Token.OPERATOR) {
                switch (lexer.word()) {
                    case "begincodespacerange" -> readCodespaces(lexer, map);
                    case "beginbfchar", "begincidchar" -> readEntries(lexer, false, map);
                    case "beginbfrange", "begincidrange" -> readEntries(lexer, true, map);
                    case "usecmap" -> use(named(name), map);
                    default -> {}
                }
            }
            name = token == Lexer.Token.NAME ? lexer.word() : "";
        }
    }

    /** A map may name its base twice, in its dictionary and in its text. The first counts. */
    private static void use(CMap base, CMap map) {
        if (map.base == null) {
            map.base = base;
            map.codespaces.addAll(base.codespaces);
            map.codesAreUnicode |= base.codesAreUnicode;
        }
    }

    private static void readCodespaces(Lexer lexer, CMap map) throws IOException {
        while (lexer.next() == Lexer.Token.STRING) {
            byte[] low = lexer.string().toBytes();
            boolean sound = lexer.next() == Lexer.Token.STRING && lexer.string().length() == low.length;
            if (sound && low.length > 0 && low.length <= MAX_CODE_BYTES && map.codespaces.size() < MAX_CODESPACES) {
                map.codespaces.add(new CMap.Codespace(low, lexer.string().toBytes()));
            }
        }
    }

    private void readEntries(Lexer lexer, boolean areRanges, CMap map) throws IOException {
        while (lexer.next() == Lexer.Token.STRING) {
            long first = code(lexer);
            long last = areRanges && lexer.next() == Lexer.Token.STRING ? code(lexer) : first;
            Lexer.Token target = lexer.next();
            budget.spendObjects(1);
            if (target == Lexer.Token.NUMBER) {
                map.cids.put(first, last, (int) lexer.number());
            } else if (target == Lexer.Token.STRING) {
                map.texts.put(first, last, text(lexer));
            } else if (target == Lexer.Token.NAME) {
                map.texts.put(first, last, GlyphNames.text(lexer.word()));
            } else if (target == Lexer.Token.ARRAY_START) {
                for (long code = first; lexer.next() == Lexer.Token.STRING; code++) {
                    budget.spendObjects(1);
                    map.texts.put(code, Math.min(code, last), text(lexer));
                }
            }
        }
    }

    private static long code(Lexer lexer) {
        int code = 0;
        for (byte each : lexer.string().toBytes()) {
            code = code << 8 | (each & 0xFF);
        }
        return Integer.toUnsignedLong(code);
    }

    private static String text(Lexer lexer) {
        byte[] text = lexer.string().toBytes();
        if (text.length > MAX_TEXT_BYTES) {
            return Letters.UNKNOWN;
        }
        if (text.length <= 2) {
            return text.length == 0 ? "" : String.valueOf((char) code(lexer));
        }
        return new String(text, StandardCharsets.UTF_16BE);
    }
}
