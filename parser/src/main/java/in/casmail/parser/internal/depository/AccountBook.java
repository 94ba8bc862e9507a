package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.ledger.SecurityLedger;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.Valued;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What has been read of one demat account. */
public final class AccountBook {
    private final AccountId id;
    private final @Nullable String dpName;

    private final @Nullable RosterEntry listed;
    private final Audit audit;
    private final List<Position> positions = new ArrayList<>();
    private final Map<String, SecurityLedger> ledgers = new LinkedHashMap<>();
    private List<Holder> holders;

    AccountBook(AccountId id, @Nullable String dpName, HolderGroup group, @Nullable RosterEntry listed, Audit audit) {
        this.id = id;
        this.dpName = dpName;

        this.listed = listed;
        this.audit = audit;
        this.holders = group.holders();
    }

    public AccountId id() {
        return id;
    }

    public String label() {
        return id.label();
    }

    public List<Holder> holders() {
        return holders;
    }

    /** An account may spell its holders' names otherwise than their group does. */
    public void setHolders(List<Holder> ownSpelling) {
        holders = ownSpelling;
    }

    public void add(Position position) {
        positions.add(position);
    }

    public BigDecimal value() {
        return Valued.sum(positions);
    }

    public SecurityLedger ledger(int page, String isin, @Nullable String name) {
        return ledgers.computeIfAbsent(isin, unused -> new SecurityLedger(page, isin, name, audit));
    }

    /**
     * Joins ledgers to holdings. A security that has a ledger and no row was sold out, and comes last.
     *
     * @param classOfSoldOut gives the list for such a security, from its ISIN and name
     */
    public DematAccount toAccount(DematAccount.Details details, BiFunction<String, String, AssetClass> classOfSoldOut) {
        Map<String, BigDecimal> unitsByIsin = new HashMap<>();
        Map<String, SecurityLedger> unjoined = new LinkedHashMap<>(ledgers);
        List<Holding> holdings = new ArrayList<>();
        for (Position position : positions) {
            unitsByIsin.merge(position.isin(), position.units(), BigDecimal::add);
            holdings.add(holding(position, unjoined.remove(position.isin())));
        }
        unjoined.forEach((isin, ledger) -> {
            AssetClass assetClass = classOfSoldOut.apply(isin, Objects.requireNonNullElse(ledger.name(), ""));
            holdings.add(holding(
                    new Position(
                            assetClass, isin, ledger.name(), BigDecimal.ZERO, BigDecimal.ZERO, Holding.BondTerms.NONE),
                    ledger));
        });
        ledgers.forEach((isin, ledger) -> ledger.checkAgainstHolding(unitsByIsin.getOrDefault(isin, BigDecimal.ZERO)));
        return new DematAccount(id.depository(), id.dpId(), dpName, id.clientId(), holders, holdings, details);
    }

    void checkAgainstRoster(Counting counting) {
        if (listed != null) {
            audit.equal(listed.page(), label() + ": value in the list of accounts", listed.value(), value());
            long held = positions.stream()
                    .filter(position -> position.units().signum() != 0)
                    .count();
            counting.check(
                    listed.page(), label() + ": number of securities", listed.count(), positions.size(), held, audit);
        }
    }

    private static Holding holding(Position row, @Nullable SecurityLedger ledger) {

        return new Holding(
                row.assetClass(),
                row.isin(),
                row.name(),
                row.units(),
                row.value(),
                ledger == null ? List.of() : ledger.transactions(),
                ledger == null ? null : ledger.opening(),
                ledger == null ? null : ledger.closing(),
                row.bond());
    }
}
