package in.casmail.client.document;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;

/**
 * How to read an operation that answers a list.
 *
 * @param items the field of the answer that holds them
 * @param columns dotted fields of an item, for a table; with offset paging, the first identifies the item
 */
public record Listing(String items, Paging paging, List<String> columns) {
    /** How the next page is asked for. */
    public enum Paging {
        /** By {@code offset} and {@code limit}, up to the answer's {@code total}. */
        OFFSET,
        /** By passing the answer's {@code cursor} as {@code since}. */
        CURSOR,
        /** By passing the answer's {@code next_cursor} as {@code cursor}, until it is null. */
        NEXT_CURSOR,
        /** There is only one. */
        NONE
    }

    static Listing of(JsonNode extension) {
        return new Listing(
                extension.get("items").asText(),
                Paging.valueOf(extension.get("paging").asText().toUpperCase(Locale.ROOT)),
                Input.texts(extension.get("columns")));
    }
}
