package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.NpsAccount;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A statement's NPS accounts, joined to their rows in the list of accounts. */
final class Pensions {
    private final List<NpsBook> accounts = new ArrayList<>();
    private final Audit audit;

    Pensions(Audit audit) {
        this.audit = audit;
    }

    void add(NpsBook account) {
        accounts.add(account);
    }

    /** Checks the group's accounts against the list, and gives their value. One that is only listed is added. */
    Sum check(HolderGroup group, Issuer issuer) {
        List<NpsBook> read = new ArrayList<>(accounts);
        read.removeIf(account -> account.group() != group);
        Map<NpsBook, List<RosterEntry>> listings = new LinkedHashMap<>();
        read.forEach(account -> listings.put(account, new ArrayList<>()));
        for (RosterEntry entry : group.entries(RosterEntry.Kind.NPS)) {
            NpsBook account = accountOf(entry, read, listings);
            listings.computeIfAbsent(account == null ? onlyListed(group, entry) : account, unused -> new ArrayList<>())
                    .add(entry);
        }
        Sum all = Sum.ZERO;
        for (Map.Entry<NpsBook, List<RosterEntry>> listing : listings.entrySet()) {
            NpsBook account = listing.getKey();
            if (listing.getValue().isEmpty()) {
                audit.require(account.printedValue() != null, group.page(), "NPS", "a total");
            } else {
                check(account, listing.getValue(), issuer);
            }
            audit.require(account.toAccount().pran() != null || !read.contains(account), group.page(), "NPS", "a PRAN");
            all = all.and(account.sum());
        }
        return all;
    }

    List<NpsAccount> toList() {
        return accounts.stream().map(NpsBook::toAccount).toList();
    }

    /** By PRAN, which each tier's row may repeat. One that is masked otherwise in the list goes by order. */
    private static @Nullable NpsBook accountOf(
            RosterEntry entry, List<NpsBook> read, Map<NpsBook, List<RosterEntry>> listings) {
        String pran = NpsBook.pranIn(entry.details());
        NpsBook firstFree = null;
        for (NpsBook account : read) {
            if (account.hasPran(pran)) {
                return account;
            }
            if (firstFree == null && listings.getOrDefault(account, List.of()).isEmpty()) {
                firstFree = account;
            }
        }
        return firstFree;
    }

    private NpsBook onlyListed(HolderGroup group, RosterEntry entry) {
        var account = new NpsBook(group, NpsBook.pranIn(entry.details()), null, group.holders());
        account.setPrintedValue(entry.value());
        accounts.add(account);
        return account;
    }

    private void check(NpsBook account, List<RosterEntry> entries, Issuer issuer) {
        RosterEntry first = entries.get(0);
        account.noteListing(first.details());
        BigDecimal value = BigDecimal.ZERO;
        BigDecimal count = null;
        for (RosterEntry entry : entries) {
            value = value.add(entry.value());
            count = entry.count() == null ? count : entry.count().add(Numbers.orZero(count));
        }
        audit.total(new Printed(first.page(), "NPS: value in the list of accounts", value), account.sum());
        List<NpsAccount.Fund> funds = account.funds();
        if (issuer == Issuer.CDSL) {
            // This row has not been seen in a real CDSL statement. It may count funds, tiers or accounts.
            long held =
                    funds.stream().filter(fund -> !Numbers.isZero(fund.units())).count();
            long tiers = funds.stream().map(NpsAccount.Fund::tier).distinct().count();
            audit.count(
                    first.page(), "NPS: number of funds", count, funds.size(), held, tiers, Math.min(1, funds.size()));
        } else {
            audit.count(first.page(), "NPS: number of funds", count, funds.size());
        }
    }
}
