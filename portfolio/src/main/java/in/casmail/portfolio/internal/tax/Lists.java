package in.casmail.portfolio.internal.tax;

import in.casmail.portfolio.model.TaxClass;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the two lists that only gains need. */
public final class Lists {
    /** AMFI's is under 2 MiB. */
    private static final int MOST_BYTES = 32 << 20;

    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x01-\\x7F]");
    private static final Pattern ISIN = Pattern.compile("IN[A-Z0-9]{10}");
    private static final Pattern NAV = Pattern.compile("\\d+(?:\\.\\d*)?|\\.\\d+");
    private static final Pattern CLASS_LINE = Pattern.compile("(" + ISIN + "),(EQUITY|DEBT|OTHER)");
    private static final int NAV_FIELDS = 8;
    private static final int USUAL_NAV_COLUMN = 4;

    private Lists() {}

    /** The NAVs of 31 January 2018 by ISIN. One that the list gives two NAVs has none. */
    public static Map<String, BigDecimal> navs2018(Path file) throws IOException {
        Map<String, BigDecimal> navs = new HashMap<>();
        Set<String> ambiguous = new HashSet<>();
        int navColumn = USUAL_NAV_COLUMN;
        for (String line : lines(file)) {
            List<String> fields =
                    Stream.of(line.split(";", -1)).map(String::strip).toList();
            // AMFI's daily list and its history reports order the columns before the NAV differently.
            navColumn = fields.contains("NET ASSET VALUE") ? fields.indexOf("NET ASSET VALUE") : navColumn;
            BigDecimal nav = navOfTheDay(fields, navColumn);
            for (int column = 1; nav.signum() > 0 && column < navColumn; column++) {
                String isin = fields.get(column);
                if (ISIN.matcher(isin).matches()
                        && navs.computeIfAbsent(isin, unused -> nav).compareTo(nav) != 0) {
                    ambiguous.add(isin);
                }
            }
        }
        if (navs.isEmpty()) {
            throw new IOException(file + " is not AMFI's list of 31 January 2018, whose lines read"
                    + " \"scheme code;ISIN;ISIN;name;NAV;repurchase price;sale price;31-Jan-2018\"");
        }
        navs.keySet().removeAll(ambiguous);
        return Map.copyOf(navs);
    }

    /** Zero for a line that gives none. */
    private static BigDecimal navOfTheDay(List<String> fields, int navColumn) {
        boolean givesOne = fields.size() == NAV_FIELDS
                && navColumn < NAV_FIELDS
                && fields.get(NAV_FIELDS - 1).equals("31-JAN-2018")
                && NAV.matcher(fields.get(navColumn)).matches();
        return givesOne ? new BigDecimal(fields.get(navColumn)) : BigDecimal.ZERO;
    }

    /** Lines of {@code ISIN,class}, perhaps with a header, blank lines and {@code #} comments. */
    public static Map<String, TaxClass> taxClasses(Path file) throws IOException {
        Map<String, TaxClass> classes = new HashMap<>();
        List<String> lines = lines(file);
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).replaceAll("#.*|[\\s\"]", "");
            Matcher entry = CLASS_LINE.matcher(line);
            String where = file + ", line " + (index + 1);
            if (entry.matches()) {
                TaxClass taxClass = TaxClass.valueOf(entry.group(2));
                if (classes.computeIfAbsent(entry.group(1), unused -> taxClass) != taxClass) {
                    throw new IOException(where + " gives " + entry.group(1) + " a second class");
                }
            } else if (!line.isEmpty() && !line.equals("ISIN,CLASS")) {
                throw new IOException(where + " must be an ISIN, a comma, and equity, debt or other");
            }
        }
        return Map.copyOf(classes);
    }

    /** In upper case. Only ASCII is needed, and keeping only that reads any encoding, with or without a byte-order mark. */
    private static List<String> lines(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String text = new String(in.readNBytes(MOST_BYTES), StandardCharsets.ISO_8859_1);
            if (in.read() >= 0) {
                throw new IOException(file + " is too large for such a list");
            }
            return NOT_ASCII
                    .matcher(text)
                    .replaceAll("")
                    .toUpperCase(Locale.ROOT)
                    .lines()
                    .toList();
        }
    }
}
