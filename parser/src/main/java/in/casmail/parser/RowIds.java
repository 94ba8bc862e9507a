package in.casmail.parser;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.Transaction;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives a row the same id in every statement that prints it.
 *
 * <p>An id rests on the account, the security, the date, the units (without any, the amount) and the row's rank among
 * equal rows of its day; a tax row's on its parent and type. Description, NAV, type and balance stay out, since they
 * differ between statements. <b>Backends store these ids, so nothing that goes into the hash may ever change.</b>
 */
public final class RowIds {
    private static final int ID_BYTES = 12;

    /** Only for what the statement lists more than once: there the ranks must go on from one entry to the next. */
    private final Map<Ledger, Map<String, Integer>> sharedRanks = new HashMap<>();

    /** For one pass over the statement: ask for each scheme and holding once, in the order of the unified JSON. */
    public RowIds(Statement statement) {
        Set<Ledger> seen = new HashSet<>();
        for (DematAccount account : statement.dematAccounts()) {
            for (Holding holding : account.holdings()) {
                note(Ledger.of(account, holding), holding.transactions(), seen);
            }
        }
        for (Folio folio : statement.folios()) {
            for (Scheme scheme : folio.schemes()) {
                note(Ledger.of(folio, scheme), scheme.transactions(), seen);
            }
        }
    }

    /**
     * Whose rows they are.
     *
     * @param account a folio's number up to its {@code /}, since the depositories often leave the rest out; or a demat
     *     account's DP id and client id, joined
     * @param security the ISIN; without one the registrar's code, else the name
     */
    public record Ledger(@Nullable String account, @Nullable String security) {
        public static Ledger of(Folio folio, Scheme scheme) {
            int slash = folio.number().indexOf('/');
            String account = slash < 0 ? folio.number() : folio.number().substring(0, slash);
            return of(account.strip(), scheme.isin(), scheme.details().rtaCode(), scheme.name());
        }

        public static Ledger of(DematAccount account, Holding holding) {
            String joined = Objects.toString(account.dpId(), "") + Objects.toString(account.clientId(), "");
            return of(joined.isEmpty() ? null : joined, holding.isin(), null, holding.name());
        }

        public static Ledger of(
                @Nullable String account, @Nullable String isin, @Nullable String rtaCode, @Nullable String name) {
            String code = isin != null ? isin : rtaCode;
            return new Ledger(account, code != null ? code : name);
        }

        // Written out, since linking a record's own takes 20 ms of a cold start.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Ledger that
                    && Objects.equals(account, that.account)
                    && Objects.equals(security, that.security);
        }

        @Override
        public int hashCode() {
            return Objects.hash(account, security);
        }
    }

    public List<LinkedRow> of(Folio folio, Scheme scheme) {
        return ofEntry(Ledger.of(folio, scheme), scheme.transactions());
    }

    public List<LinkedRow> of(DematAccount account, Holding holding) {
        return ofEntry(Ledger.of(account, holding), holding.transactions());
    }

    /** For rows from any number of statements. Each of their days must be whole, and in the printed order. */
    public static List<LinkedRow> of(Ledger ledger, List<Transaction> rows) {
        return link(ledger, rows, new HashMap<>());
    }

    private void note(Ledger ledger, List<Transaction> rows, Set<Ledger> seen) {
        if (!rows.isEmpty() && !seen.add(ledger)) {
            sharedRanks.put(ledger, new HashMap<>());
        }
    }

    private List<LinkedRow> ofEntry(Ledger ledger, List<Transaction> rows) {
        return link(ledger, rows, sharedRanks.getOrDefault(ledger, new HashMap<>()));
    }

    private static List<LinkedRow> link(Ledger ledger, List<Transaction> rows, Map<String, Integer> ranks) {
        if (rows.isEmpty()) {
            return List.of();
        }
        var links = new RowLinks(rows);
        MessageDigest sha256 = sha256();
        String owner = Objects.toString(ledger.account(), "") + "\n" + Objects.toString(ledger.security(), "") + "\n";
        String[] ids = new String[rows.size()];
        for (int index = 0; index < ids.length; index++) {
            String facts = factsOf(rows.get(index), idAt(ids, links.parentOf(index)));
            int rank = ranks.getOrDefault(facts, 0) + 1;
            ranks.put(facts, rank);
            byte[] hash = sha256.digest((owner + facts + "\n" + rank).getBytes(UTF_8));
            ids[index] = "txn_" + HexFormat.of().formatHex(hash, 0, ID_BYTES);
        }
        List<LinkedRow> linked = new ArrayList<>(ids.length);
        for (int index = 0; index < ids.length; index++) {
            linked.add(new LinkedRow(
                    rows.get(index), ids[index], idAt(ids, links.parentOf(index)), idAt(ids, links.twinOf(index))));
        }
        return linked;
    }

    private static String factsOf(Transaction row, @Nullable String parent) {
        if (parent != null) {
            return parent + " " + row.type().name();
        }
        if (row.movesUnits()) {
            return row.date() + " units " + plain(row.units());
        }
        return row.date() + " " + (row.isTax() ? row.type().name() : "amount") + " " + plain(row.amount());
    }

    /** Issuers print different numbers of decimals, and nothing as a blank or as 0. */
    private static String plain(@Nullable BigDecimal number) {
        return Numbers.orZero(number).stripTrailingZeros().toPlainString();
    }

    private static @Nullable String idAt(String[] ids, int index) {
        return index == RowLinks.NONE ? null : ids[index];
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
