package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.AccountId;
import in.casmail.parser.internal.depository.Holders;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.model.Holder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The band that opens an account: on the left its participant and number, on the right its holders. */
record Band(int page, AccountId id, List<Holder> holders) {
    private static final int MAX_ROWS = 6;

    /** Reads the band. An account's kind is also printed without one, and then only that row is passed. */
    static @Nullable Band read(Rows rows) {
        List<Span> spans = new ArrayList<>();
        for (int count = 0; count < MAX_ROWS; count++) {
            Row row = rows.ahead(count);
            if (row == null || (Landmark.is(row) && Landmark.of(row) != Landmark.ACCOUNT)) {
                break;
            }
            spans.addAll(row.spans());
            AccountId id = AccountId.find(Span.textOf(half(spans, true)));
            if (id != null) {
                int page = row.page();
                for (int read = 0; read <= count; read++) {
                    rows.next();
                }
                return new Band(page, id, readHolders(spans, rows));
            }
        }
        rows.next();
        return null;
    }

    static @Nullable Span holdersCaption(List<Span> spans) {
        for (Span span : spans) {
            if (span.hasKey("accountholder", "accountholders", "summaryoftransactionsof")) {
                return span;
            }
        }
        return null;
    }

    /** The names of a second and third holder hang lower than the left half ends. */
    private static List<Holder> readHolders(List<Span> spans, Rows rows) {
        Span caption = holdersCaption(spans);
        while (caption != null && rows.hasNext() && spans.size() < 4 * MAX_ROWS && isOnlyRight(rows.peek(), caption)) {
            spans.addAll(rows.next().spans());
        }
        List<Span> right = half(spans, false);
        right.remove(caption);
        return Holders.parse(right.stream().map(Span::text).toList());
    }

    private static boolean isOnlyRight(Row row, Span caption) {
        return !Landmark.is(row)
                && row.lines().stream()
                        .allMatch(line -> Math.abs(line.first().left() - caption.left()) < caption.size());
    }

    /** The baselines of the two halves interleave, so they are parted before their lines are read. */
    private static List<Span> half(List<Span> spans, boolean left) {
        Span caption = holdersCaption(spans);
        List<Span> half = new ArrayList<>(spans);
        half.removeIf(span -> left != (caption == null || span.left() < caption.left() - caption.size()));
        return half;
    }
}
