package in.casmail.parser.internal.reconcile;

import in.casmail.parser.internal.geometry.Line;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the printed page numbers, which show a lost page even when no total does. */
public final class PageNumbers {
    private static final Pattern NUMBER =
            Pattern.compile("(?i)Page\\s*(?:No\\.?\\s*)?(\\d{1,5})(?:\\s*of\\s*(\\d{1,5}))?");
    private static final int FOOT_LINES = 3;
    private static final String WHERE = "Page number";

    private final Audit audit;
    private boolean everyPage;
    private int lastPage;
    private int lastPrinted;
    private int printedCount;
    private int pageAfterFirstGap = Integer.MAX_VALUE;

    public PageNumbers(Audit audit) {
        this.audit = audit;
    }

    /** The lines above the foot, which starts at the line with {@code Page 2 of 9}. Notes that number. */
    public List<Line> aboveFoot(List<Line> lines) {
        for (int index = lines.size() - 1; index >= Math.max(lines.size() - FOOT_LINES, 0); index--) {
            Line line = lines.get(index);
            Matcher matcher = NUMBER.matcher(line.text());
            if (matcher.matches() || (matcher.find(0) && matcher.group(2) != null)) {
                note(line.page(), matcher.group());
                return lines.subList(0, index);
            }
        }
        return lines;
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
        if (everyPage || lastPage > 0) {
            // A page without a number may be counted, as a cover is, or be a blank one that was put in.
            boolean countsUnnumbered = !everyPage && printed == lastPrinted + page - lastPage;
            int expected = countsUnnumbered ? printed : lastPrinted + 1;
            audit.aside().equal(page, WHERE, BigDecimal.valueOf(expected), BigDecimal.valueOf(printed));
            if (printed != expected) {
                audit.noteLossAfter(lastPage);
                pageAfterFirstGap = Math.min(pageAfterFirstGap, page);
            }
        }
        lastPage = page;
        lastPrinted = printed;
    }

    /** For a statement that numbers every page from 1, so that a page without a number stands for none of them. */
    public void expectEveryPage() {
        everyPage = true;
    }

    public boolean hasGap() {
        return pageAfterFirstGap != Integer.MAX_VALUE;
    }

    /** For pages that may hold what no total or count would miss. Any other lost page is left to those. */
    public void doubtHoldingsIfAnyIsLostBefore(int page) {
        if (pageAfterFirstGap <= page) {
            audit.doubtHoldings();
        }
    }

    public void checkEnd(int pageCount) {
        // No sound statement ends in a row of holdings, whether or not it says how many pages it has.
        audit.noteLossAfter(lastPage);
        if (printedCount > 0) {
            int unnumbered = everyPage ? 0 : pageCount - lastPage;
            audit.aside().require(lastPrinted + unnumbered >= printedCount, pageCount, WHERE, "page " + printedCount);
        }
    }
}
