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
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
    private final Map<HolderGroup, FolioTotals> totals = new HashMap<>();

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
        List<FolioCard> cards =
                cardsByFolio.computeIfAbsent(FolioNumbers.stem(card.folio()), folio -> new ArrayList<>());
        if (cards.size() == MAX_SCHEMES_IN_A_FOLIO) {
            throw Refusal.tooLarge(MAX_SCHEMES_IN_A_FOLIO, "schemes in one folio");
        }
        cards.add(card);
    }

    /** The statement has a list or cards that should cover all its folios. */
    public void expectACardForEveryFolio() {
        listsEveryFolio = true;
    }

    /** CDSL has a card for each scheme. Where one was on a lost page, its scheme would take another house's. */
    public void requireACardForEveryScheme(int page) {
        int cards = cardsByFolio.values().stream().mapToInt(List::size).sum();
        audit.require(cards >= rows.size(), page, "Folios", "the fund house of every scheme");
    }

    /** The group is null when one table holds the ledgers of all groups. */
    public FundLedger openLedger(FundLedger.Heading heading, @Nullable HolderGroup group) {
        if (ledgers.size() == MAX_SCHEMES) {
            throw Refusal.tooLarge(MAX_SCHEMES, "schemes");
        }
        var ledger = new FundLedger(heading, audit);
        ledgers.add(new Ledger(ledger, group));
        return ledger;
    }

    /** Whether the group has a row of this value, as it must for a table that restates some of them. */
    public boolean hasRowWorth(HolderGroup group, BigDecimal value) {
        return rows.stream().anyMatch(row -> row.group() == group && value.compareTo(Numbers.orZero(row.value())) == 0);
    }

    /** The folios in order of their first row. Call it once, when all is read. */
    List<Folio> join(HolderGroup firstGroup) {
        Set<SchemeRow> printed = Collections.newSetFromMap(new IdentityHashMap<>());
        printed.addAll(rows);
        joinLedgers(firstGroup);
        Map<Key, List<SchemeRow>> rowsByFolio = new LinkedHashMap<>();
        Map<Key, FolioCard> cards = new HashMap<>();
        for (SchemeRow row : rows) {
            FolioCard card = cardOf(row);
            var key = new Key(row.group(), card.amc(), row.folio());
            cards.putIfAbsent(key, card);
            rowsByFolio.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
        }
        List<Folio> folios = new ArrayList<>();
        rowsByFolio.forEach((key, schemes) -> {
            totalsOf(key.group())
                    .addFolio(schemes.stream().filter(printed::contains).toList());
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

    /** Complete once the folios are joined. */
    FolioTotals totalsOf(HolderGroup group) {
        return totals.computeIfAbsent(group, FolioTotals::new);
    }

    private void joinLedgers(HolderGroup firstGroup) {
        var join = new LedgerJoin(rows);
        for (Ledger each : ledgers) {
            FundLedger ledger = each.ledger();
            FundLedger.Heading heading = ledger.heading();
            SchemeRow row = join.take(ledger, each.group());
            row = row == null ? addRedeemed(each, firstGroup) : row;
            audit.require(row != null, heading.page(), heading.label(), "a row among the holdings");
            if (row != null) {
                ledgerByRow.put(row, ledger);
                audit.ledgerEnd(
                        heading.page(),
                        heading.label() + ": closing balance against the holding",
                        row.valuation(),
                        ledger.closing());
            }
        }
    }

    /** No sale has been seen in a real CDSL statement, so a scheme that was redeemed whole may have only its ledger. */
    private @Nullable SchemeRow addRedeemed(Ledger each, HolderGroup firstGroup) {
        FundLedger.Heading heading = each.ledger().heading();
        BigDecimal closing = each.ledger().closing();
        if (closing == null || closing.signum() != 0) {
            return null;
        }
        String folio = heading.folio() == null ? onlyCardWithoutARow(heading.isin()) : heading.folio();
        if (folio == null) {
            return null;
        }
        HolderGroup group = each.group() != null
                ? each.group()
                : rows.stream()
                        .filter(row -> row.folio().equals(folio))
                        .map(SchemeRow::group)
                        .findFirst()
                        .orElse(firstGroup);
        SchemeName title = SchemeName.of(heading.title());
        var row = new SchemeRow(
                heading.page(),
                group,
                folio,
                heading.isin(),
                title.name(),
                closing,
                null,
                BigDecimal.ZERO,
                null,
                null,
                title.code());
        add(row);
        return row;
    }

    /** The folio of that card; null unless the scheme has just one. */
    private @Nullable String onlyCardWithoutARow(@Nullable String isin) {
        List<String> folios = new ArrayList<>();
        cardsByFolio
                .values()
                .forEach(cards -> cards.stream()
                        .filter(card -> isin != null && isin.equals(card.isin()))
                        .forEach(card -> folios.add(card.folio())));
        rows.stream().filter(row -> Objects.equals(isin, row.isin())).forEach(row -> folios.remove(row.folio()));
        return folios.size() == 1 ? folios.get(0) : null;
    }

    /** One number may be a folio at two fund houses. Then the ISIN, the ledger or the scheme's name tells which. */
    private FolioCard cardOf(SchemeRow row) {
        FundLedger ledger = ledgerByRow.get(row);
        String ledgerHouse = ledger == null ? null : ledger.heading().amc();
        List<FolioCard> cards = cardsOf(row.folio());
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

    private List<FolioCard> cardsOf(String folio) {
        List<FolioCard> cards = new ArrayList<>(cardsByFolio.getOrDefault(FolioNumbers.stem(folio), List.of()));
        boolean exact = cards.stream().anyMatch(card -> card.folio().equals(folio));
        cards.removeIf(card -> exact ? !card.folio().equals(folio) : !FolioNumbers.mayBeSame(card.folio(), folio));
        return cards;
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
}
