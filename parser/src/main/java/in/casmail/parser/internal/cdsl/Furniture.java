package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.depository.BaredHindi;
import in.casmail.parser.internal.depository.HolderGroup;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.PageNumbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Holder;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The letterhead, title, tab bar and box of names at the head of a page, and the number at its foot. */
final class Furniture {
    private static final int HEAD_LINES = 10;
    private static final String TITLE = "consolidatedaccountstatementcasforsecuritiesheldindemat";

    /** Tabs come and go with the sections that a statement has, so no one of them is needed. */
    private static final List<String> TAB_WORDS = List.of("summary", "investments", "details", "notes", "about");

    private static final int MIN_TAB_WORDS = 3;

    private final PageNumbers pageNumbers;
    private final List<HolderGroup> groups;

    /** The groups fill as the statement is read, before the first page with their names in a box. */
    Furniture(PageNumbers pageNumbers, List<HolderGroup> groups) {
        this.pageNumbers = pageNumbers;
        this.groups = groups;
    }

    /** Both are needed: each depository's statement names the other. */
    static boolean hasLetterheadAndTitle(Page page) {
        String head = Text.key(head(page));
        return head.contains("centraldepositoryservicesindia") && head.contains(TITLE);
    }

    /** The first lines of the page, which on the cover include the period. */
    static String head(Page page) {
        return Text.join(
                " ", page.lines().stream().limit(HEAD_LINES).map(Line::text).toList());
    }

    List<Row> body(Page printed) {
        Page page = BaredHindi.without(printed);
        List<Line> lines = pageNumbers.aboveFoot(page.lines());
        List<Row> rows = page.rows(lines.subList(endOfTitle(lines), lines.size()));
        if (rows.isEmpty() || !isTabBar(rows.get(0))) {
            return rows;
        }
        int first = 1;
        if (first < rows.size() && namesHolders(rows.get(first))) {
            first++;
        }
        return rows.subList(first, rows.size());
    }

    private static int endOfTitle(List<Line> lines) {
        var head = new StringBuilder();
        for (int index = 0; index < Math.min(HEAD_LINES, lines.size()); index++) {
            head.append(lines.get(index).key());
            if (head.indexOf(TITLE) >= 0 && head.indexOf("investmentsinmutualfunds") >= 0) {
                return index + 1;
            }
        }
        return 0;
    }

    private static boolean isTabBar(Row row) {
        int tabs = 0;
        for (String word : TAB_WORDS) {
            tabs += row.key().contains(word) ? 1 : 0;
        }
        return row.figureCount() == 0 && !row.isOnePhrase() && tabs >= MIN_TAB_WORDS;
    }

    private boolean namesHolders(Row row) {
        Set<String> known = new HashSet<>();
        for (HolderGroup group : groups) {
            for (Holder holder : group.holders()) {
                known.addAll(Text.words(Objects.requireNonNullElse(holder.name(), "")));
            }
        }
        // The box may add a title or a guardian, or cut a long name short.
        List<String> words = Text.words(row.text());
        long matching = words.stream().filter(known::contains).count();
        return row.figureCount() == 0 && matching * 2 >= words.size();
    }
}
