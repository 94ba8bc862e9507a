package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.Refusal;
import in.casmail.parser.internal.ledger.FundLedger;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.Valued;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Scheme rows, their ledgers and the folios' cards, which a statement prints apart, joined into folios. */
public final class FolioBook {
    // Joining compares each with each, so these bound its time. No investor comes near them.
    private static final int MAX_SCHEMES = 20_000;
    private static final int MAX_SCHEMES_IN_A_FOLIO = 200;

    private record Ledger(FundLedger ledger, @Nullable HolderGroup group) {}

    private record Key(HolderGroup group, @Nullable String amc, String folio) {}

    private final Audit audit;
    private final List<SchemeRow> rows = new ArrayList<>();
    private final List<Ledger> ledgers = new ArrayList<>();
    private final Map<String, List<FolioCard>> cardsByFolio = new HashMap<>();
    private final IdentityHashMap<SchemeRow, FundLedger> ledgerByRow = new IdentityHashMap<>();
    private final Map<Key, List<SchemeRow>> rowsByFolio = new LinkedHashMap<>();

    private final Map<FolioCard, Boolean> namedCards = new HashMap<>();
    private boolean listsEveryFolio;

    FolioBook(Audit audit) {
        this.audit = audit;
    }

    public void add(SchemeRow row) {
        if (rows.size() == MAX_SCHEMES) {
            throw Refusal.tooLarge(MAX_SCHEMES, "schemes");
        }
        rows.add(row);
    }

    public void add(FolioCard card) {
        List<FolioCard> cards = cardsByFolio.computeIfAbsent(card.folio(), folio -> new ArrayList<>());
        if (cards.size() == MAX_SCHEMES_IN_A_FOLIO) {
            throw Refusal.tooLarge(MAX_SCHEMES_IN_A_FOLIO, "schemes in one folio");
        }
        cards.add(card);
    }

    /** The statement has a list or cards that should cover all its folios. */
    public void expectACardForEveryFolio() {
        listsEveryFolio = true;
    }

    /** The group is null when one table holds the ledgers of all groups. */
    public FundLedger openLedger(FundLedger.Heading heading, @Nullable HolderGroup group) {
        var ledger = new FundLedger(heading, audit);
        ledgers.add(new Ledger(ledger, group));
        return ledger;
    }

    /** The folios in order of their first row. Call it once, when all is read. */
    List<Folio> join() {
        joinLedgers();
        Map<Key, FolioCard> cards = new HashMap<>();
        for (SchemeRow row : rows) {
            FolioCard card = cardOf(row);
            var key = new Key(row.group(), card.amc(), row.folio());
            cards.putIfAbsent(key, card);
            rowsByFolio.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
        }
        List<Folio> folios = new ArrayList<>();
        rowsByFolio.forEach((key, schemes) -> {
            FolioCard card = Objects.requireNonNull(cards.get(key));
            List<Holder> holders = card.holders().isEmpty() ? key.group().holders() : card.holders();
            folios.add(new Folio(
                    key.folio(),
                    key.amc(),
                    card.registrar(),
                    holders,
                    schemes.stream().map(this::scheme).toList(),
                    null,
                    card.kyc(),
                    null));
        });
        return folios;
    }

    /** Checks the joined folios against what is listed for their group. */
    void checkAgainstRoster(HolderGroup group, Counting counting) {
        List<SchemeRow> schemes = new ArrayList<>();
        int folios = 0;
        int foliosWithUnits = 0;
        for (Map.Entry<Key, List<SchemeRow>> folio : rowsByFolio.entrySet()) {
            if (folio.getKey().group() == group) {
                schemes.addAll(folio.getValue());
                folios++;
                foliosWithUnits += countWithUnits(folio.getValue()) > 0 ? 1 : 0;
            }
        }
        List<RosterEntry> listed = group.entries(RosterEntry.Kind.FOLIOS);
        int page = listed.isEmpty() ? group.page() : listed.get(0).page();
        BigDecimal value = Valued.sum(schemes);
        audit.equal(page, "Folios: value in the list of accounts", group.listedValue(RosterEntry.Kind.FOLIOS), value);
        group.folioTotals().forEach(total -> audit.equal(total.page(), total.label(), total.amount(), value));
        counting.check(
                page,
                "Number of schemes",
                sum(listed, RosterEntry::count),
                schemes.size(),
                countWithUnits(schemes),
                audit);
        counting.check(
                page,
                "Number of folios",
                sum(listed, entry -> Numbers.firstIn(entry.details())),
                folios,
                foliosWithUnits,
                audit);
    }

    /**
     * A heading may name no folio, and one ISIN may be in several. Then the closing balance picks the
     * row, and among equals the order does.
     */
    private void joinLedgers() {
        Map<String, List<SchemeRow>> unjoined = new HashMap<>();
        for (SchemeRow row : rows) {
            unjoined.computeIfAbsent(String.valueOf(row.isin()), isin -> new ArrayList<>())
                    .add(row);
        }
        for (Ledger each : ledgers) {
            FundLedger.Heading heading = each.ledger().heading();
            List<SchemeRow> candidates = unjoined.getOrDefault(String.valueOf(heading.isin()), List.of());
            int best = bestRowFor(each, candidates);
            String where = "Transactions of " + heading.isin();
            audit.require(best >= 0, heading.page(), where, "a row among the holdings");
            if (best >= 0) {
                SchemeRow row = candidates.remove(best);
                ledgerByRow.put(row, each.ledger());
                audit.equal(
                        heading.page(),
                        where + ": closing balance against the holding",
                        row.units(),
                        each.ledger().closing());
            }
        }
    }

    private static int bestRowFor(Ledger ledger, List<SchemeRow> candidates) {
        String folio = ledger.ledger().heading().folio();
        BigDecimal closing = ledger.ledger().closing();
        int best = -1;
        for (int index = 0; index < candidates.size(); index++) {
            SchemeRow row = candidates.get(index);
            if ((folio == null || folio.equals(row.folio()))
                    && (ledger.group() == null || ledger.group() == row.group())) {
                if (closing != null && closing.compareTo(row.units()) == 0) {
                    return index;
                }
                best = best < 0 ? index : best;
            }
        }
        return best;
    }

    /** One number may be a folio at two fund houses. Then the ISIN, the ledger or the scheme's name tells which. */
    private FolioCard cardOf(SchemeRow row) {
        FundLedger ledger = ledgerByRow.get(row);
        String ledgerHouse = ledger == null ? null : ledger.heading().amc();
        List<FolioCard> cards = cardsByFolio.getOrDefault(row.folio(), List.of());
        List<Predicate<FolioCard>> signs = List.of(
                card -> card.isin() != null && card.isin().equals(row.isin()),
                card -> card.amc() != null && card.amc().equalsIgnoreCase(ledgerHouse),
                card -> card.namesHouseOf(ledgerHouse),
                card -> card.namesHouseOf(row.name()),
                card -> cards.size() == 1 || !namedCards.computeIfAbsent(card, this::isNamedByAScheme),
                card -> true);
        for (Predicate<FolioCard> sign : signs) {
            for (FolioCard card : cards) {
                if (sign.test(card)) {
                    return card;
                }
            }
        }
        audit.require(!listsEveryFolio, row.page(), "Folio " + row.folio(), "its fund house among the account details");
        return new FolioCard(row.folio(), null, ledgerHouse, null, null, List.of());
    }

    private boolean isNamedByAScheme(FolioCard card) {
        return rows.stream().anyMatch(row -> row.folio().equals(card.folio()) && card.namesHouseOf(row.name()));
    }

    private Scheme scheme(SchemeRow row) {
        FundLedger ledger = ledgerByRow.get(row);
        var details = new Scheme.Details(
                row.advisor(),
                row.rtaCode(),
                null,
                null,
                ledger == null ? null : ledger.opening(),
                ledger == null ? null : ledger.closing());
        List<Transaction> transactions = ledger == null ? List.of() : ledger.finish();
        return new Scheme(
                row.isin(),
                row.name(),
                SchemeType.OTHER,
                row.units(),
                row.nav(),
                row.value(),
                row.cost(),
                transactions,
                List.of(),
                details);
    }

    private static long countWithUnits(List<SchemeRow> schemes) {
        return schemes.stream().filter(row -> row.units().signum() != 0).count();
    }

    /** Null when an entry lacks the figure. */
    private static @Nullable BigDecimal sum(
            List<RosterEntry> entries, Function<RosterEntry, @Nullable BigDecimal> figureOf) {
        BigDecimal sum = BigDecimal.ZERO;
        for (RosterEntry entry : entries) {
            BigDecimal figure = figureOf.apply(entry);
            if (figure == null) {
                return null;
            }
            sum = sum.add(figure);
        }
        return sum;
    }
}
