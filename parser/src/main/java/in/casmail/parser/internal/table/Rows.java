package in.casmail.parser.internal.table;

import in.casmail.parser.internal.geometry.Document;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.text.Hyphens;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A statement's rows in reading order, across pages and without their furniture. */
public final class Rows {
    private final Document document;
    private final Function<Page, List<Row>> body;
    private final Hyphens hyphens;
    private final List<Row> loaded = new ArrayList<>();
    private final IdentityHashMap<Layout, Header> lastHeaders = new IdentityHashMap<>();
    private int position;
    private int pagesRead;

    /** {@code body} gives the rows of a page that are neither its head nor its foot. */
    public Rows(Document document, Function<Page, List<Row>> body, Hyphens hyphens) {
        this.document = document;
        this.body = body;
        this.hyphens = hyphens;
    }

    Hyphens hyphens() {
        return hyphens;
    }

    /** The next row as the header of such a table, or null. Most headers repeat the last, and are not matched anew. */
    @Nullable
    Header headerOf(Layout layout) {
        Row row = ahead(0);
        if (row == null || !layout.mayBeHeadedBy(row)) {
            return null;
        }
        Header last = lastHeaders.get(layout);
        Header header = last == null ? null : last.repeatedIn(row);
        header = header == null ? layout.headerIn(row) : header;
        if (header != null) {
            lastHeaders.put(layout, header);
        }
        return header;
    }

    public boolean hasNext() {
        return ahead(0) != null;
    }

    /** The next row, which stays the next. */
    public Row peek() {
        Row row = ahead(0);
        if (row == null) {
            throw new NoSuchElementException();
        }
        return row;
    }

    public Row next() {
        Row row = peek();
        position++;
        return row;
    }

    /** The next row, unless there is none or it is a landmark. */
    public @Nullable Row peekUnless(Predicate<Row> isLandmark) {
        Row row = ahead(0);
        return row == null || isLandmark.test(row) ? null : row;
    }

    /** The row that many after the next; null past the end. */
    public @Nullable Row ahead(int count) {
        while (position + count >= loaded.size() && pagesRead < document.pageCount()) {
            loaded.subList(0, position).clear();
            position = 0;
            loaded.addAll(body.apply(document.page(++pagesRead)));
        }
        return position + count < loaded.size() ? loaded.get(position + count) : null;
    }
}
