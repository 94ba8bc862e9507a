package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Document;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Legibility;
import in.casmail.parser.internal.reconcile.PageNumbers;
import in.casmail.parser.internal.reconcile.Trace;
import in.casmail.parser.internal.text.Dates;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.StatementPeriod;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A statement of CAMS or KFintech: the investor, then a ledger or a summary row for each scheme. */
public final class RegistrarReader {
    /** The title and period are among a page's first lines. */
    private static final int HEAD_LINES = 4;

    private static final Pattern PERIOD = Pattern.compile("(?i)(?:As\\s*on\\s*:?|\\S+\\s+To)\\s*\\d\\S+");

    private static final Set<String> TITLES = Set.of("consolidatedaccountstatement", "consolidatedaccountsummary");

    private final Issuer issuer;
    private final Audit audit;
    private final PageNumbers pageNumbers;
    private final InvestorBlock investor = new InvestorBlock();
    private final Folios folios = new Folios();
    private String periodLine = "";
    private boolean pastInvestor;

    private RegistrarReader(Issuer issuer, Trace trace) {
        this.issuer = issuer;
        this.audit = new Audit(trace);
        this.pageNumbers = new PageNumbers(audit);
    }

    /** The registrar whose stamp runs up the edge of the page. Logos and titles are the same for both. */
    public static @Nullable Issuer issuerOf(Page page) {
        String stamp = Text.key(page.turnedText());
        if (stamp.contains("camscasws")) {
            return Issuer.CAMS;
        }
        return stamp.contains("kfincasws") ? Issuer.KFINTECH : null;
    }

    /** Reads from the first page that has the stamp. */
    public static Statement read(Issuer issuer, Document document, int firstPage, Trace trace) {
        var reader = new RegistrarReader(issuer, trace);
        var pages = new Legibility(document, reader.audit);
        return pages.checked(reader.readFrom(pages, firstPage));
    }

    private Statement readFrom(Document document, int firstPage) {
        Body body = isSummary(document.page(firstPage))
                ? new SummaryBody(folios, audit)
                : new DetailedBody(issuer, folios, audit);
        pageNumbers.expectEveryPage();
        for (int number = firstPage; number <= document.pageCount(); number++) {
            readPage(withoutFurniture(document.page(number)), body);
            pastInvestor = true;
        }
        body.finish(document.pageCount());
        pageNumbers.checkEnd(document.pageCount());
        // Schemes are not counted, so no total shows that one of no value is lost, or has taken the next one's figures.
        pageNumbers.doubtHoldingsIfAnyIsLostBefore(body.lastPageOfSchemes());
        List<Folio> read = folios.toList();
        audit.require(!read.isEmpty(), firstPage, "Statement", "at least one scheme");
        StatementPeriod period = Objects.requireNonNullElse(Dates.periodIn(periodLine), StatementPeriod.UNKNOWN);
        audit.aside().require(period.to() != null, firstPage, "Statement", "its period");
        Investor addressee = investor.toInvestor(folios.commonPan());
        audit.aside().require(addressee.name() != null, firstPage, "Statement", "the investor's name");
        return new Statement(issuer, period, addressee, List.of(), read, List.of(), List.of(), audit.result());
    }

    /** A summary is of one day, whatever its title. */
    private static boolean isSummary(Page page) {
        for (Line line :
                page.lines().subList(0, Math.min(HEAD_LINES, page.lines().size()))) {
            if (line.key().equals("consolidatedaccountsummary")
                    || (line.key().startsWith("ason")
                            && PERIOD.matcher(line.text()).matches())) {
                return true;
            }
        }
        return false;
    }

    /** The head of a page ends with the period, or without one with the title. */
    private List<Line> withoutFurniture(Page page) {
        List<Line> lines = page.lines();
        int bodyStart = 0;
        for (int index = 0; index < Math.min(HEAD_LINES, lines.size()); index++) {
            Line line = lines.get(index);
            if (periodLine.isEmpty() && PERIOD.matcher(line.text()).matches()) {
                periodLine = line.text();
            }
            if (line.text().equals(periodLine) || TITLES.contains(line.key())) {
                bodyStart = index + 1;
            }
        }
        return pageNumbers.aboveFoot(lines.subList(bodyStart, lines.size()));
    }

    private void readPage(List<Line> lines, Body body) {
        ColumnLabels labels = ColumnLabels.find(lines, body.layout());
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            if (labels != null && labels.includes(index)) {
                pastInvestor = true;
                audit.trace().labels(Row.of(List.of(line)), body.layout().name());
                body.useColumns(labels.header());
                continue;
            }
            pastInvestor = pastInvestor || PortfolioSummary.startsAt(line) || FolioLine.parse(line) != null;
            if (pastInvestor) {
                body.read(line);
            } else {
                investor.add(line);
            }
        }
    }
}
