package in.casmail.parser.internal.reconcile;

import in.casmail.parser.internal.geometry.Document;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.Transaction;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports each text of a statement that has a letter which its font does not name. Such letters in what is not
 * reported, as in a logo or the notes, do no harm.
 */
public final class Legibility implements Document {
    private static final char UNKNOWN_LETTER = '\uFFFD';
    private static final int MAX_SIGHTINGS = 1_000;

    private final Document document;
    private final Audit audit;
    private final Map<String, Integer> pagesOfIllegibleSpans = new LinkedHashMap<>();
    private final Set<String> reported = new HashSet<>();

    /** The statement's pages must be read through this. */
    public Legibility(Document document, Audit audit) {
        this.document = document;
        this.audit = audit;
    }

    @Override
    public int pageCount() {
        return document.pageCount();
    }

    @Override
    public Page page(int number) {
        Page page = document.page(number);
        for (Line line : page.lines()) {
            for (Span span : line.spans()) {
                if (span.text().indexOf(UNKNOWN_LETTER) >= 0 && pagesOfIllegibleSpans.size() < MAX_SIGHTINGS) {
                    pagesOfIllegibleSpans.putIfAbsent(span.text(), number);
                }
            }
        }
        return page;
    }

    /** The statement, with a problem for each of its texts that is not whole. */
    public Statement checked(Statement read) {
        if (pagesOfIllegibleSpans.isEmpty()) {
            return read;
        }
        check(read.investor(), "Investor", audit.aside());
        check(read.dematAccounts(), "Demat account", audit);
        check(read.folios(), "Folio", audit);
        check(read.lifePolicies(), "Policy", audit);
        check(read.npsAccounts(), "NPS", audit);
        return new Statement(
                read.issuer(),
                read.period(),
                read.investor(),
                read.dematAccounts(),
                read.folios(),
                read.lifePolicies(),
                read.npsAccounts(),
                audit.result());
    }

    /** Walks the records by reflection, so that a field added to the model cannot be forgotten here. */
    private void check(@Nullable Object part, String where, Audit scope) {
        if (part instanceof String text) {
            if (text.indexOf(UNKNOWN_LETTER) >= 0 && reported.add(where + text)) {
                scope.problem(pageOf(text), where, "letters that the PDF's fonts name", text);
            }
        } else if (part instanceof List<?> items) {
            items.forEach(item -> check(item, where, scope));
        } else if (part instanceof Record record) {
            for (RecordComponent field : record.getClass().getRecordComponents()) {
                check(
                        valueOf(field, record),
                        where + ", " + field.getName(),
                        record instanceof Transaction ? scope.aside() : scope);
            }
        }
    }

    /** A text may be a part of one span, or be joined from several. Failing both, the first such page stands in. */
    private int pageOf(String text) {
        int first = 0;
        for (Map.Entry<String, Integer> seen : pagesOfIllegibleSpans.entrySet()) {
            if (text.contains(seen.getKey()) || seen.getKey().contains(text)) {
                return seen.getValue();
            }
            first = first == 0 ? seen.getValue() : first;
        }
        return first;
    }

    private static @Nullable Object valueOf(RecordComponent field, Record record) {
        try {
            return field.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The model's records are public", e);
        }
    }
}
