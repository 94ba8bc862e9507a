package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.BaredHindi;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.PageNumbers;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The banner and tabs at the head of each page, and the foot that newer statements have. */
final class Furniture {
    private static final int HEAD_LINES = 6;
    private static final List<String> TABS = List.of("summary", "holdings", "transactions", "youraccount", "aboutnsdl");

    /** In mixed case: the depository is also a listed company, whose name in a table is in capitals. */
    private static final Pattern FOOT =
            Pattern.compile("National Securities Depository Limited\\W*(?:Page\\s*)?(\\d{1,5})?(?:\\s*of\\s*\\d+)?");

    private final PageNumbers pageNumbers;

    Furniture(PageNumbers pageNumbers) {
        this.pageNumbers = pageNumbers;
    }

    /** The place of the line of tabs, or -1. */
    static int tabsIn(Page page) {
        for (int index = 0; index < Math.min(HEAD_LINES, page.lines().size()); index++) {
            String key = page.lines().get(index).key();
            if (TABS.stream().allMatch(key::contains)) {
                return index;
            }
        }
        return -1;
    }

    List<Row> body(Page printed) {
        Page page = BaredHindi.without(printed);
        List<Line> lines = page.lines();
        int from = tabsIn(page) + 1;
        for (Line line : lines.subList(0, from)) {
            line.spans().forEach(span -> pageNumbers.note(page.number(), span.text()));
        }
        int to = lines.size();
        if (to > from && isFoot(page.number(), lines.get(to - 1).text())) {
            to--;
        }
        return page.rows(lines.subList(from, to));
    }

    private boolean isFoot(int page, String text) {
        Matcher foot = FOOT.matcher(text);
        if (!foot.matches()) {
            return pageNumbers.note(page, text);
        }
        if (foot.group(1) != null) {
            pageNumbers.note(page, Integer.parseInt(foot.group(1)));
        }
        return true;
    }
}
