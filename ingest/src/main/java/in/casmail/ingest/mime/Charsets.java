package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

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

    private Charsets() {}

    /** Empty when the name tells nothing: it is unknown, or claims ASCII, which is often untrue. */
    static Optional<Charset> named(String name) {
        String label = name.strip().toLowerCase(Locale.ROOT);
        if (label.isEmpty() || label.endsWith("ascii")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(MEANT.getOrDefault(label, label)));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** By the number that Windows gives it. */
    static Optional<Charset> ofCodePage(long number) {
        long isoPart = number - ISO_8859_CODE_PAGES;
        String name = isoPart > 0 && isoPart <= 15 ? "iso-8859-" + isoPart : "windows-" + number;
        return named(ODD_CODE_PAGES.getOrDefault(number, name));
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
