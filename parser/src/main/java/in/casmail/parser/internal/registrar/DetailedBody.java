package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Header;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Scheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A detailed statement: perhaps a portfolio summary, then under each fund house's heading a block for
 * each scheme. A block is a header, a ledger between two balances, and prose about loads.
 */
final class DetailedBody implements Body {
    private static final Pattern OPENING = Pattern.compile("(?i)Opening\\s*Unit\\s*Balance\\s*:?\\s*(\\S*)");
    private static final Pattern HOUSE =
            Pattern.compile("(?i)(?:\\S+ ){1,5}(?:Mutual Fund|MF|Fund House|Investments|SIF)");
    private static final int MAX_HEADER_LINES = 20;

    /** A heading's type is at least this many times the size of the folio line's. */
    private static final float LARGER = 1.1f;

    private static final float AS_LARGE = 0.99f;

    private final Issuer issuer;
    private final Folios folios;
    private final Audit audit;
    private final PortfolioSummary summary = new PortfolioSummary();
    private final Map<String, List<Scheme>> schemesByHouse = new LinkedHashMap<>();
    private final List<Line> headerLines = new ArrayList<>();
    private @Nullable Header columns;
    private @Nullable Line previous;
    private @Nullable String house;
    private boolean headingsStandOut;
    private int lastPageOfSchemes;
    private @Nullable FolioLine folio;
    private @Nullable SchemeLedger ledger;

    DetailedBody(Issuer issuer, Folios folios, Audit audit) {
        this.issuer = issuer;
        this.folios = folios;
        this.audit = audit;
    }

    @Override
    public Layout layout() {
        return SchemeLedger.LAYOUT;
    }

    @Override
    public void useColumns(Header header) {
        columns = header;
    }

    @Override
    public void read(Line line) {
        if (ledger != null && ledger.read(line, columns)) {
            lastPageOfSchemes = line.page();
            return;
        }
        closeLedger(line.page());
        if (!summary.read(line)) {
            readBetweenLedgers(line);
            previous = line;
        }
    }

    @Override
    public void finish(int lastPage) {
        closeLedger(lastPage);
        abandonHeader();
        summary.check(schemesByHouse, audit);
    }

    @Override
    public int lastPageOfSchemes() {
        return lastPageOfSchemes;
    }

    private void readBetweenLedgers(Line line) {
        FolioLine folioLine = FolioLine.parse(line);
        Matcher opening = OPENING.matcher(line.text());
        if (folioLine != null) {
            audit.trace().part(Row.of(List.of(line)), "FOLIO_LINE");
            abandonHeader();
            folio = folioLine;
            if (previous != null && isHeading(previous, line)) {
                house = previous.text();
                headingsStandOut = isLarger(previous, line);
            }
        } else if (folio != null && opening.matches()) {
            audit.trace().part(Row.of(List.of(line)), "OPENING_BALANCE");
            ledger = new SchemeLedger(
                    SchemeHeader.parse(folio, headerLines, audit),
                    line.page(),
                    Numbers.parse(opening.group(1)),
                    issuer,
                    audit);
            folio = null;
            headerLines.clear();
        } else if (opening.matches() || ClosingLine.startsAt(line)) {
            audit.trace().unread(Row.of(List.of(line)));
            audit.problem(line.page(), "Scheme", "a folio line and an opening balance before it", line.text());
        } else {
            audit.passOver(Row.of(List.of(line)));
            if (folio != null && headerLines.size() < MAX_HEADER_LINES) {
                headerLines.add(line);
            }
        }
    }

    /** The last line of the prose about loads may end in a fund house's name too, but in small type. */
    private boolean isHeading(Line line, Line folioLine) {
        if (isLarger(line, folioLine)) {
            return true;
        }
        boolean namesAHouse = house == null
                || summary.lists(line.text())
                || (!headingsStandOut && HOUSE.matcher(line.text()).matches());
        return namesAHouse && line.size() >= AS_LARGE * folioLine.first().size();
    }

    private static boolean isLarger(Line line, Line folioLine) {
        return line.size() > LARGER * folioLine.first().size();
    }

    private void abandonHeader() {
        if (folio != null && SchemeHeader.isAmong(headerLines)) {
            audit.require(false, headerLines.get(0).page(), "Folio " + folio.number(), "an opening balance");
        }
        headerLines.clear();
    }

    private void closeLedger(int page) {
        if (ledger != null) {
            Scheme scheme = ledger.close(page);
            audit.require(
                    house != null, page, "Folio " + ledger.header().folio().number(), "a fund house's heading");
            folios.add(house, ledger.header(), scheme);
            schemesByHouse
                    .computeIfAbsent(Objects.requireNonNullElse(house, ""), name -> new ArrayList<>())
                    .add(scheme);
            ledger = null;
            previous = null;
        }
    }
}
