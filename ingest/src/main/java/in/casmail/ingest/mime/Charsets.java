package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Charsets as mail clients mean them. */
final class Charsets {
    static final Charset WESTERN = Charset.forName("windows-1252");

    /** Names that Java lacks, or under which clients send a larger charset. */
    private static final Map<String, String> MEANT = Map.of(
            "iso-8859-1", "windows-1252",
            "gb2312", "GB18030",
            "ks_c_5601-1987", "x-windows-949",
            "iso-8859-8-i", "ISO-8859-8",
            "macintosh", "x-MacRoman");

    private static final Map<Long, String> ODD_CODE_PAGES = Map.of(
            1200L, "UTF-16LE",
            20866L, "KOI8-R",
            21866L, "KOI8-U",
            65001L, "UTF-8");

    private static final int ISO_8859_CODE_PAGES = 28590;

    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Charsets() {}

    /** Loaded when first needed. {@link Charset#forName} searches the class path anew for each name that it lacks. */
    private static final class All {
        static final Map<String, Charset> BY_NAME = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

        static {
            for (Charset charset : Charset.availableCharsets().values()) {
                BY_NAME.put(charset.name(), charset);
                charset.aliases().forEach(alias -> BY_NAME.put(alias, charset));
            }
        }
    }

    /** Empty when the name tells nothing: it is unknown, or claims ASCII, which is often untrue. */
    static Optional<Charset> named(String name) {
        String label = name.strip().toLowerCase(Locale.ROOT);
        if (label.isEmpty() || label.endsWith("ascii")) {
            return Optional.empty();
        }
        String meant = MEANT.getOrDefault(label, label);
        return Stream.of(UTF_8, WESTERN)
                .filter(common -> common.name().equalsIgnoreCase(meant))
                .findFirst()
                .or(() -> Optional.ofNullable(All.BY_NAME.get(meant)));
    }

    /** By the number that Windows gives it. */
    static Optional<Charset> ofCodePage(long number) {
        long isoPart = number - ISO_8859_CODE_PAGES;
        String name = isoPart > 0 && isoPart <= 15 ? "iso-8859-" + isoPart : "windows-" + number;
        return named(ODD_CODE_PAGES.getOrDefault(number, name));
    }

    /** For a text that names no charset. The bytes may end inside a character. */
    static Charset ofTextStarting(byte[] start) {
        if (start.length >= 2
                && Character.reverseBytes(BYTE_ORDER_MARK)
                        == ByteBuffer.wrap(start).getChar()) {
            return UTF_16LE;
        }
        boolean isUtf8 = !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), /* endOfInput= */ false)
                .isError();
        return isUtf8 ? UTF_8 : WESTERN;
    }

    static String decode(byte[] bytes, String charsetName) {
        return named(charsetName).map(charset -> new String(bytes, charset)).orElseGet(() -> guess(bytes));
    }

    /** Bytes that are valid UTF-8 are almost never anything else. */
    static String guess(byte[] bytes) {
        return guess(bytes, WESTERN);
    }

    static String guess(byte[] bytes, Charset otherwise) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, otherwise);
        }
    }
}
