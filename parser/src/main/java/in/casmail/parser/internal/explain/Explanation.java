package in.casmail.parser.internal.explain;

import in.casmail.parser.internal.geometry.Document;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Trace;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Stands between a reader and its pages, hears what it makes of them, and describes each page once it is left behind. */
public final class Explanation implements Document, Trace {
    /** A reader looks a few rows ahead, and finishes a row only when the next begins. */
    private static final int PAGES_IN_PLAY = 8;

    private final Document document;
    private final IntPredicate wanted;
    private final Consumer<String> out;
    private final NavigableMap<Integer, ReadPage> inPlay = new TreeMap<>();
    private int lastSeen;

    public Explanation(Document document, IntPredicate wanted, Consumer<String> out) {
        this.document = document;
        this.wanted = wanted;
        this.out = out;
    }

    @Override
    public int pageCount() {
        return document.pageCount();
    }

    @Override
    public Page page(int number) {
        Page page = document.page(number);
        if (number > lastSeen) {
            lastSeen = number;
            describeBefore(number - PAGES_IN_PLAY);
            if (wanted.test(number)) {
                inPlay.put(number, new ReadPage(page));
            }
        }
        return page;
    }

    @Override
    public void labels(Row row, String table) {
        note(row, "labels of " + table);
    }

    @Override
    public void cell(int page, Span span, String table, String column) {
        ReadPage read = inPlay.get(page);
        if (read != null) {
            read.noteCell(span, table, column);
        }
    }

    @Override
    public void part(Row row, String name) {
        note(row, name.toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    @Override
    public void unread(Row row) {
        ReadPage read = inPlay.get(row.page());
        if (read != null) {
            row.spans().forEach(read::noteUnread);
        }
    }

    /** Describes the pages that are left, also those that the reader of a refused file never came to. */
    public void finish() {
        for (int number = lastSeen + 1; number <= pageCount(); number++) {
            try {
                if (wanted.test(number)) {
                    page(number);
                }
            } catch (RuntimeException | StackOverflowError damage) {
                describeBefore(number);
                out.accept("Page " + number + " cannot be read.");
            }
        }
        describeBefore(Integer.MAX_VALUE);
    }

    private void note(Row row, String part) {
        ReadPage read = inPlay.get(row.page());
        if (read != null) {
            row.spans().forEach(span -> read.notePart(span, part));
        }
    }

    private void describeBefore(int number) {
        var done = inPlay.headMap(number);
        done.values().forEach(page -> page.describe(out));
        done.clear();
    }
}
