package in.casmail.parser.internal.reconcile;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the printed page numbers, which show a lost page even when no total does. */
public final class PageNumbers {
    private static final Pattern NUMBER =
            Pattern.compile("(?i)Page\\s*(?:No\\.?\\s*)?(\\d{1,5})(?:\\s*of\\s*(\\d{1,5}))?");
    private static final String WHERE = "Page number";

    private final Audit audit;
    private int lastPage;
    private int lastPrinted;
    private int printedCount;

    public PageNumbers(Audit audit) {
        this.audit = audit;
    }

    /** Notes the text if it is {@code Page 2} or {@code Page 2 of 9}, and says whether it was. */
    public boolean note(int page, String text) {
        Matcher matcher = NUMBER.matcher(text);
        if (!matcher.matches()) {
            return false;
        }
        note(page, Integer.parseInt(matcher.group(1)));
        printedCount = matcher.group(2) == null ? 0 : Integer.parseInt(matcher.group(2));
        return true;
    }

    public void note(int page, int printed) {
        if (lastPage > 0) {
            audit.equal(
                    page, WHERE, BigDecimal.valueOf((long) lastPrinted + page - lastPage), BigDecimal.valueOf(printed));
        }
        lastPage = page;
        lastPrinted = printed;
    }

    /** For a statement whose first page is numbered, and holds what no later total would miss. */
    public void expectFirstPageAt(int page) {
        lastPage = page;
        lastPrinted = 1;
    }

    public void checkEnd(int pageCount) {
        if (printedCount > 0) {
            audit.require(lastPrinted + pageCount - lastPage >= printedCount, pageCount, WHERE, "page " + printedCount);
        }
    }
}
