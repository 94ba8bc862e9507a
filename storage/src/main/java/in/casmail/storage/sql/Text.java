package in.casmail.storage.sql;

/** Text from outside, made fit for a column. */
public final class Text {
    private Text() {}

    /** PostgreSQL refuses U+0000, and a mail that holds one would otherwise be deferred for ever. */
    public static String storable(String text) {
        return text.replace('\0', '\uFFFD');
    }
}
