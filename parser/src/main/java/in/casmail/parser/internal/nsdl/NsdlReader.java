package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.AccountBook;
import in.casmail.parser.internal.depository.Portfolio;
import in.casmail.parser.internal.depository.SummaryPages;
import in.casmail.parser.internal.geometry.Document;
import in.casmail.parser.internal.geometry.Page;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Legibility;
import in.casmail.parser.internal.reconcile.PageNumbers;
import in.casmail.parser.internal.reconcile.Trace;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.text.Hyphens;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.LifePolicy;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * NSDL's statement: a cover, the summary, holdings for each group of holders, insurance, transactions,
 * and details of the accounts.
 */
public final class NsdlReader {
    private final Audit audit;
    private final PageNumbers pageNumbers;
    private final Portfolio portfolio;
    private final Legibility pages;
    private final Rows rows;
    private final SummaryPages summary;
    private final Holdings holdings;
    private final Insurance insurance;
    private final Transactions transactions;
    private final AccountDetails details;
    private final Restatements restatements;
    private int firstPagePastHoldings = Integer.MAX_VALUE;
    private boolean inTransactions;
    private boolean ended;
    private boolean reachedLastSection;

    private NsdlReader(Document document, Trace trace) {
        audit = new Audit(trace);
        pageNumbers = new PageNumbers(audit);
        portfolio = new Portfolio(Issuer.NSDL, audit);
        pages = new Legibility(document, audit);
        rows = new Rows(pages, new Furniture(pageNumbers)::body, Hyphens.AFTER_LETTERS_OR_DIGITS);
        summary = new SummaryPages(rows, portfolio, Landmark::is, audit);
        holdings = new Holdings(rows, portfolio, audit);
        insurance = new Insurance(rows, audit);
        transactions = new Transactions(rows, portfolio, audit);
        details = new AccountDetails(rows, portfolio, audit);
        restatements = new Restatements(rows, portfolio, audit);
    }

    /** Only NSDL has these tabs. Both depositories print each other's names. */
    public static boolean recognises(Page page) {
        return Furniture.tabsIn(page) >= 0;
    }

    public static Statement read(Document document, Trace trace) {
        var reader = new NsdlReader(document, trace);
        while (reader.rows.hasNext()) {
            if (!reader.summary.readNext()) {
                reader.readNext();
            }
        }
        reader.pageNumbers.checkEnd(document.pageCount());
        return reader.pages.checked(reader.finish(document.pageCount()));
    }

    private void readNext() {
        Landmark landmark = Landmark.of(rows.peek());
        if (landmark != Landmark.NONE) {
            audit.trace().part(rows.peek(), landmark.name());
        }
        switch (landmark) {
            case HOLDINGS -> {
                inTransactions = false;
                holdings.openGroup(rows.next());
            }
            case TRANSACTIONS, FUND_TRANSACTIONS -> {
                inTransactions = true;
                holdings.closeAccount();
                transactions.openAccount(null);
                firstPagePastHoldings =
                        Math.min(firstPagePastHoldings, rows.next().page());
            }
            case ACCOUNT -> openAccount(Band.read(rows));
            case ASSET_CLASS -> holdings.openClass(rows.next());
            case SUB_HEADING -> holdings.passSubHeading();
            case SUB_TOTAL -> holdings.checkSubTotal(rows.next());
            case TOTAL -> holdings.checkTotal(rows.next());
            case NPS_HOLDINGS -> holdings.readNps();
            case UNCLAIMED -> {
                holdings.closeAccount();
                restatements.readUnclaimed();
            }
            case LOOK_ALIKE -> {
                holdings.closeAccount();
                restatements.skipLookAlike();
            }
            case END -> {
                ended = true;
                reachedLastSection |= Landmark.isLastSection(rows.next());
            }
            case NONE -> readTable();
            default -> {
                details.noteNotice(rows.peek());
                audit.passOver(rows.next());
            }
        }
    }

    private void openAccount(@Nullable Band band) {
        if (band == null) {
            return;
        }
        AccountBook account = portfolio.account(band.page(), band.id());
        transactions.openAccount(account);
        if (!inTransactions) {
            holdings.openAccount(account, band.holders());
        }
    }

    private void readTable() {
        if (holdings.readTable()
                || transactions.readTable()
                || insurance.readTable()
                || details.readFolioList()
                || restatements.readLockIns()) {
            return;
        }
        Row row = rows.next();
        holdings.noteComposition(row);
        details.noteBlock(row);
        if (!portfolio.hasEnteredAGroup()) {
            insurance.noteSummary(row);
        }
        if (portfolio.hasEnteredAGroup() && !holdings.isInComposition() && !ended) {
            audit.passOverAmongHoldings(row, rows.peekUnless(Landmark::is));
        } else {
            audit.passOver(row);
        }
    }

    private Statement finish(int lastPage) {
        holdings.closeGroup();
        details.checkLabels();
        audit.aside().require(ended, lastPage, "Statement", "its end");
        if (!insurance.isSummarised()) {
            // Policies are in no total of the portfolio.
            pageNumbers.doubtHoldingsIfAnyIsLostBefore(Math.min(firstPagePastHoldings, lastPage));
        }
        if (!reachedLastSection || pageNumbers.hasGap()) {
            // The list of folios may be on a lost page. No page says how many there are, so nothing else shows the last
            // ones lost.
            portfolio.folios().expectACardForEveryFolio();
        }
        List<DematAccount> accounts = new ArrayList<>();
        for (AccountBook account : portfolio.accounts()) {
            List<String> pans = account.holders().stream()
                    .map(Holder::pan)
                    .filter(Objects::nonNull)
                    .toList();
            accounts.add(account.toAccount(DematAccount.Details.ofPans(pans), (isin, name) -> Isins.assetClass(isin)));
        }
        List<LifePolicy> policies = insurance.finish();
        return portfolio.finish(summary, summary.investor(details.email(), details.mobile()), accounts, policies);
    }
}
