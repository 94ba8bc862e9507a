package in.casmail.api.http;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as the API reads and writes them. */
public final class Times {
    private static final DateTimeFormatter CURSOR =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS'+00:00'").withZone(ZoneOffset.UTC);

    private static final DateTimeFormatter WITH_OFFSET = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .appendPattern("[XXX][XX][X]")
            .toFormatter(Locale.ROOT);

    private static final Pattern DATE_THEN_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[Tt ](.+))?");

    private Times() {}

    /** {@code 2025-02-22T20:00:00Z} */
    public static String seconds(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS).toString();
    }

    /** {@code 2025-02-22T20:01:12.000123+00:00} */
    public static String cursor(Instant time) {
        return CURSOR.format(time);
    }

    /** A cursor pasted into a URL unescaped arrives with a space for its plus sign. */
    public static String repairPlus(String time) {
        return time.replaceFirst("(?<=:\\d\\d|\\.\\d{1,9}) (?=\\d\\d(:?\\d\\d)?$)", "+");
    }

    /** Reads ISO 8601; without an offset it is UTC, and without a time midnight. */
    public static Instant parse(String field, String text) {
        Matcher parts = DATE_THEN_TIME.matcher(repairPlus(text));
        var malformed = ApiException.badRequest(field + " must be an ISO 8601 time, such as 2025-02-22T20:01:12Z");
        if (!parts.matches()) {
            throw malformed;
        }
        try {
            TemporalAccessor time = WITH_OFFSET.parseBest(
                    parts.group(1) + "T" + requireNonNullElse(parts.group(2), "00:00"),
                    OffsetDateTime::from,
                    LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
        } catch (DateTimeParseException e) {
            throw malformed;
        }
    }
}
