package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.ledger.SecurityLedger;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.internal.reconcile.Valuation;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.Valued;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What has been read of one demat account. */
public final class AccountBook {
    private final AccountId id;
    private final @Nullable String dpName;

    private final HolderGroup group;
    private final @Nullable RosterEntry listed;
    private final Audit audit;
    private final List<Position> positions = new ArrayList<>();
    private final Map<String, SecurityLedger> ledgers = new LinkedHashMap<>();
    private Sum mainTable = Sum.ZERO;
    private Sum bondTable = Sum.ZERO;
    private List<Holder> holders;

    AccountBook(AccountId id, @Nullable String dpName, HolderGroup group, @Nullable RosterEntry listed, Audit audit) {
        this.id = id;
        this.dpName = dpName;

        this.group = group;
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
        mainTable = mainTable.plus(position.value());
    }

    /** For a row of the table that CDSL prints apart for bonds. */
    public void addBond(Position position) {
        positions.add(position);
        bondTable = bondTable.plus(position.value());
    }

    public Sum sum() {
        return mainTable.and(bondTable);
    }

    public Sum sumWithoutBondTable() {
        return mainTable;
    }

    public Sum sumOfBondTable() {
        return bondTable;
    }

    public SecurityLedger ledger(int page, @Nullable String isin, @Nullable String name) {
        return ledgers.computeIfAbsent(keyOf(isin, name), unused -> new SecurityLedger(page, isin, name, audit));
    }

    /**
     * Joins ledgers to holdings. A security that has a ledger and no row was sold out, and comes last.
     *
     * @param classOfSoldOut gives the list for such a security, from its ISIN and name
     */
    public DematAccount toAccount(DematAccount.Details details, BiFunction<String, String, AssetClass> classOfSoldOut) {
        Map<String, List<Position>> rowsByKey = new HashMap<>();
        Map<String, SecurityLedger> unjoined = new LinkedHashMap<>(ledgers);
        List<Holding> holdings = new ArrayList<>();
        for (Position position : positions) {
            String key = keyOf(position.isin(), position.name());
            rowsByKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(position);
            holdings.add(holding(position, unjoined.remove(key)));
        }
        unjoined.values().forEach(ledger -> holdings.add(holding(soldOut(ledger, classOfSoldOut), ledger)));
        ledgers.forEach((key, ledger) -> checkLedger(ledger, rowsByKey.getOrDefault(key, List.of())));
        return new DematAccount(id.depository(), id.dpId(), dpName, id.clientId(), holders, holdings, details);
    }

    HolderGroup group() {
        return group;
    }

    /** No real statement has shown whether CDSL adds its table of bonds to an account's value. The list says. */
    Sum sumAsListed() {
        return listed != null && !sum().roundsTo(listed.value()) && mainTable.roundsTo(listed.value())
                ? mainTable
                : sum();
    }

    void checkAgainstRoster(boolean mayLeaveOutEmptyRows) {
        if (listed == null) {
            return;
        }
        Sum counted = sumAsListed();
        audit.total(new Printed(listed.page(), label() + ": value in the list of accounts", listed.value()), counted);
        Set<String> securities = new HashSet<>();
        int empty = 0;
        for (Position position : positions) {
            securities.add(keyOf(position.isin(), position.name()));
            empty += mayLeaveOutEmptyRows && position.units().signum() == 0 ? 1 : 0;
        }
        audit.count(
                listed.page(),
                label() + ": number of securities",
                listed.count(),
                positions.size(),
                positions.size() - empty,
                securities.size(),
                counted.rows(),
                counted.rows() - empty);
    }

    private static String keyOf(@Nullable String isin, @Nullable String name) {
        return isin != null ? isin : Text.lettersAndDigits(name);
    }

    private Position soldOut(SecurityLedger ledger, BiFunction<String, String, AssetClass> classOf) {
        String isin = ledger.isin();
        String name = Objects.requireNonNullElse(ledger.name(), "");
        audit.require(isin != null, ledger.page(), "Transactions of " + name, "an ISIN, or a row among the holdings");
        return new Position(
                isin == null ? AssetClass.EQUITIES : classOf.apply(isin, name),
                isin,
                ledger.name(),
                new Valuation(BigDecimal.ZERO, null, BigDecimal.ZERO),
                BigDecimal.ZERO,
                Holding.BondTerms.NONE);
    }

    private static void checkLedger(SecurityLedger ledger, List<Position> rows) {
        BigDecimal units = BigDecimal.ZERO;
        BigDecimal setAside = BigDecimal.ZERO;
        for (Position row : rows) {
            units = units.add(row.units());
            setAside = setAside.add(row.setAside());
        }
        BigDecimal price = rows.isEmpty() ? null : rows.get(0).valuation().price();
        ledger.checkAgainstHolding(new Valuation(units, price, Valued.sum(rows)), setAside);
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
