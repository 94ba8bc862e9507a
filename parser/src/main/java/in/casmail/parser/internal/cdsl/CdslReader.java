package in.casmail.parser.internal.cdsl;

import in.casmail.parser.internal.depository.AccountBook;
import in.casmail.parser.internal.depository.AccountId;
import in.casmail.parser.internal.depository.Portfolio;
import in.casmail.parser.internal.depository.SummaryPages;
import in.casmail.parser.internal.geometry.Document;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Legibility;
import in.casmail.parser.internal.reconcile.PageNumbers;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Trace;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.text.Dates;
import in.casmail.parser.internal.text.Hyphens;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * CDSL's statement: a cover, the summary, cards with the accounts' details, and then for each group
 * of holders its demat accounts, folios and NPS.
 */
public final class CdslReader {
    private final Audit audit;
    private final PageNumbers pageNumbers;
    private final Portfolio portfolio;
    private final Cover cover = new Cover();
    private final Legibility pages;
    private final Rows rows;
    private final SummaryPages summary;
    private final Cards cards;
    private Section section = Section.NONE;

    private CdslReader(Document document, Trace trace) {
        audit = new Audit(trace);
        pageNumbers = new PageNumbers(audit);
        portfolio = new Portfolio(Issuer.CDSL, audit);
        pages = new Legibility(document, audit);
        rows = new Rows(pages, new Furniture(pageNumbers, portfolio.groups())::body, Hyphens.AFTER_LETTERS);
        summary = new SummaryPages(rows, portfolio, Landmark::is, audit);
        cards = new Cards(rows, portfolio.folios(), audit);
    }

    public static boolean recognises(Page page) {
        return Furniture.hasLetterheadAndTitle(page);
    }

    public static Statement read(Document document, Trace trace) {
        var reader = new CdslReader(document, trace);
        reader.summary.assumePeriod(Dates.periodIn(Furniture.head(document.page(1))));
        while (reader.rows.hasNext()) {
            if (!reader.summary.readNext()) {
                reader.readNext();
            }
        }
        reader.pageNumbers.checkEnd(document.pageCount());
        return reader.pages.checked(reader.finish());
    }

    private void readNext() {
        boolean atCards = !portfolio.hasEnteredAGroup() && cards.areNext();
        Landmark landmark = atCards ? Landmark.ACCOUNT_DETAILS : Landmark.of(rows.peek());
        if (landmark != Landmark.NONE) {
            audit.trace().part(rows.peek(), landmark.name());
        }
        switch (landmark) {
            case ACCOUNT_DETAILS -> cards.read();
            case GROUP -> openGroup(rows.next());
            case ASSET_CLASSES -> readAssetClasses();
            case DEMAT_ACCOUNTS, NPS, NOTES -> {
                section = Section.NONE;
                rows.next();
            }
            case ACCOUNT -> openAccount(rows.next());
            case FUNDS, FUND_HOLDINGS -> {
                section = section instanceof FundSection ? section : new FundSection(rows, portfolio, audit);
                rows.next();
            }
            case NPS_ACCOUNT -> section = new NpsSection(rows, portfolio, audit);
            case LOOK_ALIKE -> Landmark.skipToNext(rows);
            default -> readInSection(landmark);
        }
    }

    private void readInSection(Landmark landmark) {
        if (section.read(landmark)) {
            return;
        }
        Row row = rows.next();
        if (!summary.isPastCover()) {
            cover.note(row);
        }
        if (landmark == Landmark.NONE && section != Section.NONE) {
            audit.passOverAmongHoldings(row, rows.peekUnless(Landmark::is));
        } else {
            audit.passOver(row);
        }
    }

    private void openGroup(Row band) {
        section = Section.NONE;
        // A long address runs under the band, and its house numbers must not be taken for the value.
        String text = band.text();
        String afterLabel =
                text.substring(Math.max(text.toLowerCase(Locale.ROOT).indexOf("across"), 0));
        portfolio.enterGroup(
                new Printed(band.page(), "Total Portfolio Value across investments", Numbers.firstIn(afterLabel)));
    }

    /** CDSL's classes are not the model's, so only their total is a check. */
    private void readAssetClasses() {
        rows.next();
        while (rows.hasNext() && !Landmark.is(rows.peek())) {
            Row row = rows.next();
            audit.passOver(row);
            if (row.key().equals("total")) {
                Printed total = Printed.in(row, "Asset classes: Total");
                if (portfolio.hasEnteredAGroup()) {
                    portfolio.group().addTotal(total);
                } else {
                    portfolio.addTotal(total);
                }
                return;
            }
        }
    }

    private void openAccount(Row row) {
        AccountId id = AccountId.find(row.text());
        if (id != null) {
            section = new DematSection(rows, portfolio.account(row.page(), id), audit);
        } else {
            // The number may be on a line of its own. Until it comes, rows belong to no account.
            section = Section.NONE;
        }
    }

    private Statement finish() {
        if (pageNumbers.hasGap()) {
            portfolio.folios().requireACardForEveryScheme(1);
        }
        cover.addTotalsTo(portfolio.groups(), audit);
        List<DematAccount> accounts = new ArrayList<>();
        for (AccountBook account : portfolio.accounts()) {
            accounts.add(account.toAccount(cards.detailsOf(account.id()), DematSection::assetClass));
        }
        return portfolio.finish(summary, summary.investor(cards.email(), cards.mobile()), accounts, List.of());
    }
}
