package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.Refusal;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.LifePolicy;
import in.casmail.parser.model.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that a depository's statement holds, gathered as it is read and then checked against the list of accounts. */
public final class Portfolio {
    private static final int MAX_GROUPS = 1_000;

    private final Audit audit;
    private final Issuer issuer;
    private final List<HolderGroup> groups = new ArrayList<>();
    private final Map<AccountId, AccountBook> accounts = new LinkedHashMap<>();
    private final Pensions pensions;
    private final List<Printed> totals = new ArrayList<>();
    private final FolioBook folios;
    private int current = -1;

    public Portfolio(Issuer issuer, Audit audit) {
        this.audit = audit;
        this.issuer = issuer;
        this.pensions = new Pensions(audit);
        this.folios = new FolioBook(audit);
    }

    public List<HolderGroup> groups() {
        return groups;
    }

    public FolioBook folios() {
        return folios;
    }

    public Collection<AccountBook> accounts() {
        return accounts.values();
    }

    /** Notes one more place that prints the value of the whole portfolio. */
    public void addTotal(Printed total) {
        totals.add(total);
    }

    /** False while the summary pages last. */
    public boolean hasEnteredAGroup() {
        return current >= 0;
    }

    /** The group whose holdings are being read. */
    public HolderGroup group() {
        if (groups.isEmpty()) {
            audit.require(false, 1, "Summary", "a list of accounts");
            addGroup(1, List.of());
        }
        current = Math.max(current, 0);
        return groups.get(current);
    }

    /** Groups follow in the listed order, but one that holds nothing may have no section. Its value tells. */
    public void enterGroup(Printed value) {
        int next = Math.min(current + 1, Math.max(groups.size() - 1, 0));
        while (next + 1 < groups.size() && groups.get(next).listsNoValue() && !Numbers.isZero(value.amount())) {
            next++;
        }
        current = next;
        group().addTotal(value);
    }

    /** The listed account with this number. One that is not listed is reported, and kept. */
    public AccountBook account(int page, AccountId id) {
        audit.require(accounts.containsKey(id), page, id.label(), "a row in the list of accounts");
        return accounts.computeIfAbsent(id, unused -> new AccountBook(id, null, group(), null, audit));
    }

    /** A masked number could be anyone's. */
    public boolean listsClient(String clientId) {
        return accounts.keySet().stream()
                .anyMatch(id -> id.clientId().equals(clientId) || !Numbers.isFigure(id.clientId()));
    }

    public NpsBook openNps(@Nullable String pran, @Nullable String cra, List<Holder> holders) {
        var account = new NpsBook(group(), pran, cra, holders);
        pensions.add(account);
        return account;
    }

    /** Makes every check that needs the whole statement, and puts it together. */
    public Statement finish(
            SummaryPages summary, Investor investor, List<DematAccount> dematAccounts, List<LifePolicy> policies) {
        audit.aside().require(summary.period().to() != null, 1, "Summary", "the statement's period");
        audit.require(!totals.isEmpty() && !groups.isEmpty(), 1, "Summary", "a list of accounts and its total");
        audit.aside().require(investor.name() != null, 1, "Summary", "the investor's name");
        accounts.values().forEach(account -> account.checkAgainstRoster(issuer == Issuer.CDSL));
        List<Folio> joined = groups.isEmpty() ? List.of() : folios.join(groups.get(0));
        Sum withNps = Sum.ZERO;
        Sum perhapsWithout = Sum.ZERO;
        for (HolderGroup group : groups) {
            FolioTotals ofFolios = folios.totalsOf(group);
            ofFolios.check(issuer, audit);
            Sum rest = ofFolios.sum().and(dematSum(group));
            Sum all = rest.and(pensions.check(group, issuer));
            // Only NSDL has been seen to count NPS in its totals, and only with a row for it in the list of accounts.
            Sum other = issuer == Issuer.NSDL
                            && !group.entries(RosterEntry.Kind.NPS).isEmpty()
                    ? all
                    : rest;
            group.totals().forEach(total -> audit.total(total, all, other));
            withNps = withNps.and(all);
            perhapsWithout = perhapsWithout.and(other);
        }
        for (Printed total : totals) {
            audit.grandTotal(total, withNps, perhapsWithout);
        }
        return new Statement(
                issuer, summary.period(), investor, dematAccounts, joined, policies, pensions.toList(), audit.result());
    }

    HolderGroup addGroup(int page, List<Holder> holders) {
        if (groups.size() == MAX_GROUPS) {
            throw Refusal.tooLarge(MAX_GROUPS, "groups of holders");
        }
        var group = new HolderGroup(page, holders);
        groups.add(group);
        return group;
    }

    void listAccount(AccountId id, @Nullable String dpName, HolderGroup group, RosterEntry entry) {
        boolean first = accounts.putIfAbsent(id, new AccountBook(id, dpName, group, entry, audit)) == null;
        audit.require(first, entry.page(), id.label(), "only one row in the list of accounts");
    }

    private Sum dematSum(HolderGroup group) {
        Sum sum = Sum.ZERO;
        for (AccountBook account : accounts.values()) {
            sum = account.group() == group ? sum.and(account.sumAsListed()) : sum;
        }
        return sum;
    }
}
