package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.Refusal;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.LifePolicy;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Statement;
import java.math.BigDecimal;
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
    private final Counting counting;
    private final List<HolderGroup> groups = new ArrayList<>();
    private final Map<AccountId, AccountBook> accounts = new LinkedHashMap<>();
    private final List<NpsBook> npsAccounts = new ArrayList<>();
    private final List<Printed> totals = new ArrayList<>();
    private final FolioBook folios;
    private int current = -1;

    public Portfolio(Counting counting, Audit audit) {
        this.audit = audit;
        this.counting = counting;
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
        while (next + 1 < groups.size() && isEmpty(groups.get(next)) && !Numbers.isZero(value.amount())) {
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
        npsAccounts.add(account);
        return account;
    }

    /** Makes every check that needs the whole statement, and puts it together. */
    public Statement finish(
            Issuer issuer,
            SummaryPages summary,
            Investor investor,
            List<DematAccount> dematAccounts,
            List<LifePolicy> policies) {
        audit.require(summary.period().to() != null, 1, "Summary", "the statement's period");
        audit.require(!totals.isEmpty() && !groups.isEmpty(), 1, "Summary", "a list of accounts and its total");
        audit.require(investor.name() != null, 1, "Summary", "the investor's name");
        accounts.values().forEach(account -> account.checkAgainstRoster(counting));
        List<Folio> joined = folios.join();
        BigDecimal withNps = BigDecimal.ZERO;
        BigDecimal withoutNps = BigDecimal.ZERO;
        for (HolderGroup group : groups) {
            folios.checkAgainstRoster(group, counting);
            BigDecimal rest = group.valueWithoutNps();
            BigDecimal all = rest.add(checkedNpsValue(group));
            checkTotals(group.totals(), all, issuer == Issuer.CDSL ? rest : all);
            withNps = withNps.add(all);
            withoutNps = withoutNps.add(rest);
        }
        // Whether CDSL counts NPS in its totals is not known, so either is accepted.
        checkTotals(totals, withNps, issuer == Issuer.CDSL ? withoutNps : withNps);
        List<NpsAccount> nps = npsAccounts.stream().map(NpsBook::toAccount).toList();
        return new Statement(issuer, summary.period(), investor, dematAccounts, joined, policies, nps, audit.result());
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

    private static boolean isEmpty(HolderGroup group) {
        return group.valueWithoutNps().add(group.listedNpsValue()).signum() == 0;
    }

    private void checkTotals(List<Printed> printed, BigDecimal sum, BigDecimal alternative) {
        printed.forEach(total -> audit.equalToEither(total.page(), total.label(), total.amount(), sum, alternative));
    }

    /** The group's NPS as printed: in the list of accounts, or failing that in its own section. */
    private BigDecimal checkedNpsValue(HolderGroup group) {
        List<NpsBook> read = new ArrayList<>(npsAccounts);
        read.removeIf(account -> account.group() != group);
        List<RosterEntry> listed = group.entries(RosterEntry.Kind.NPS);
        BigDecimal unlisted = BigDecimal.ZERO;
        for (int index = 0; index < Math.max(listed.size(), read.size()); index++) {
            if (index >= listed.size()) {
                BigDecimal printed = read.get(index).printedValue();
                audit.require(printed != null, group.page(), "NPS", "a total");
                unlisted = unlisted.add(Numbers.orZero(printed));
            } else {
                checkNps(
                        listed.get(index),
                        index < read.size() ? read.get(index) : onlyListed(group, listed.get(index)));
            }
        }
        return group.listedNpsValue().add(unlisted);
    }

    private NpsBook onlyListed(HolderGroup group, RosterEntry entry) {
        var account = new NpsBook(group, NpsBook.pranIn(entry.details()), null, group.holders());
        account.setPrintedValue(entry.value());
        npsAccounts.add(account);
        return account;
    }

    private void checkNps(RosterEntry entry, NpsBook account) {
        audit.near(
                entry.page(),
                "NPS: value in the list of accounts",
                entry.value(),
                account.toAccount().value(),
                account.roundingAllowance());
        long held = account.funds().stream()
                .filter(fund -> !Numbers.isZero(fund.units()))
                .count();
        counting.check(
                entry.page(),
                "NPS: number of funds",
                entry.count(),
                account.funds().size(),
                held,
                audit);
    }
}
