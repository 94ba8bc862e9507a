package in.casmail.parser.internal.amfi;

import in.casmail.parser.model.SchemeType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** AMFI's {@code NAVAll.txt}: a line for each scheme, under headings that name its category. */
public final class NavAllFile {
    /** The real list is under 2 MiB. */
    private static final long MAX_BYTES = 32L << 20;

    private static final Pattern CATEGORY = Pattern.compile("(?i)\\bSchemes?\\s*\\((.*)\\)");
    private static final Pattern CODE = Pattern.compile("\\d+");
    private static final Pattern ISIN = Pattern.compile("IN[A-Z0-9]{10}");

    /** What the list says of one scheme. */
    public record Entry(String code, String category, SchemeType type) {}

    private NavAllFile() {}

    /** The schemes by ISIN, from both ISIN columns. */
    public static Map<String, Entry> read(Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw notTheList(file);
        }
        Map<String, Entry> byIsin = new HashMap<>();
        String category = "";
        SchemeType type = SchemeType.OTHER;
        for (String line : decode(Files.readAllBytes(file)).lines().toList()) {
            String[] fields = line.split(";", -1);
            if (fields.length > 3 && CODE.matcher(fields[0].strip()).matches()) {
                add(byIsin, fields, new Entry(fields[0].strip(), category, type));
            } else {
                Matcher heading = CATEGORY.matcher(line);
                category = heading.find() ? heading.group(1).strip() : category;
                type = typeOf(category);
            }
        }
        if (byIsin.isEmpty()) {
            throw notTheList(file);
        }
        return byIsin;
    }

    private static void add(Map<String, Entry> byIsin, String[] fields, Entry entry) {
        for (int column = 1; column < fields.length; column++) {
            String isin = fields[column].strip().toUpperCase(Locale.ROOT);
            if (ISIN.matcher(isin).matches()) {
                byIsin.putIfAbsent(isin, entry);
            }
        }
    }

    /** Closed-ended and older schemes are still listed under the categories from before 2018. */
    private static SchemeType typeOf(String category) {
        String firstWord = category.toLowerCase(Locale.ROOT).split("[^a-z]", 2)[0];
        return switch (firstWord) {
            case "equity", "growth", "elss" -> SchemeType.EQUITY;
            case "debt", "income", "gilt", "liquid", "money", "floating" -> SchemeType.DEBT;
            case "hybrid", "balanced" -> SchemeType.HYBRID;
            default -> SchemeType.OTHER;
        };
    }

    /**
     * Only ASCII fields are used, and UTF-8, UTF-16, UTF-32 and the code pages differ on those by
     * nothing but zero bytes and a byte-order mark. So keeping the ASCII bytes reads them all.
     */
    private static String decode(byte[] bytes) {
        int length = 0;
        for (byte each : bytes) {
            if (each > 0) {
                bytes[length++] = each;
            }
        }
        return new String(bytes, 0, length, StandardCharsets.US_ASCII);
    }

    private static IOException notTheList(Path file) {
        return new IOException(file + " is not AMFI's list of schemes (NAVAll.txt), whose lines read"
                + " \"scheme code;ISIN;ISIN;name;NAV;date\"");
    }
}
