package in.casmail.parser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Depository;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowIdsTest {
    private static final String ISIN = "INF000K01AA1";
    private static final String TWO_EQUAL_PURCHASES = """
            05-06 PURCHASE 1000 10.500 95.2
            05-06 STAMP_DUTY_TAX 0.05 - -
            05-06 PURCHASE 1000 10.500 95.2
            """;

    /** Backends store the ids. If this fails, the change is wrong, and the values are right. */
    @Test
    void idsNeverChange() throws IOException {
        List<Transaction> rows = rows(TWO_EQUAL_PURCHASES + """
                06-03 DIVIDEND_PAYOUT 120.00 - -
                06-04 MISC - - -
                06-05 STT_TAX 0.01 - -
                07-01 REDEMPTION -300 -3.000 100
                """);
        var holding = new Holding(
                AssetClass.EQUITIES,
                "INE000A01011",
                null,
                BigDecimal.TEN,
                null,
                rows("05-06 PURCHASE - 10 -"),
                null,
                null,
                Holding.BondTerms.NONE);
        var account = new DematAccount(
                Depository.NSDL,
                "IN300001",
                null,
                "00000042",
                List.of(),
                List.of(holding),
                DematAccount.Details.ofPans(List.of()));

        assertThat(ids(folio("1234567/89", ISIN, null, rows)))
                .containsExactly(
                        "txn_d9c62e0d286cba8f38d5fef2",
                        "txn_ace338761c8d67cacbd239c2",
                        "txn_e34bab9b3bd90cc90780e5dc",
                        "txn_bb00ee34d13f834e3156056f",
                        "txn_e74376d31183667aa7f1cc93",
                        "txn_c65c9109da8cdc66dd0f6854",
                        "txn_c0a2850f3c92308aa58c8b02");
        assertThat(ids(folio("1234567", null, "B92", rows.subList(0, 1))))
                .containsExactly("txn_668d86e0ed0144752d2cdfe0");
        assertThat(ids(folio("1234567", null, null, rows.subList(0, 1))))
                .containsExactly("txn_e2e14d1bb65cc5cebf847b90");
        assertThat(RowIds.of(RowIds.Ledger.of(account, holding), holding.transactions()))
                .map(LinkedRow::id)
                .containsExactly("txn_ff6d7fe9fd0b4d756b920bb3");
    }

    @Test
    void anotherIssuersPrintOfARowHasTheSameId() throws IOException {
        List<Transaction> reworded = rows("""
                04-01 PURCHASE 500 5 100
                05-06 PURCHASE_SIP 1000.05 10.5000 95.2381
                05-06 STAMP_DUTY_TAX 0.050 0.000 -
                05-06 UNKNOWN - 10.5 -
                """);

        assertThat(ids(folio("1234567", ISIN, "X", reworded)).subList(1, 4))
                .isEqualTo(ids(folio("1234567/0", ISIN, null, rows(TWO_EQUAL_PURCHASES))));
    }

    @Test
    void idsAreUniqueAcrossAccountsSchemesAndRepeatedEntries() throws IOException {
        List<Transaction> rows = rows(TWO_EQUAL_PURCHASES + "05-06 STT_TAX 1 - -\n05-06 STT_TAX 1 - -");

        assertThat(ids(
                        folio("1/1", ISIN, null, rows),
                        folio("1/2", ISIN, null, rows),
                        folio("2", ISIN, null, rows),
                        folio("2", "INF000K01AB2", null, rows),
                        folio("2", null, null, rows),
                        folio("2", null, null, rows)))
                .hasSize(30)
                .doesNotHaveDuplicates();
    }

    @Test
    void aTaxRowAppliesToTheNearestRowOfItsDayWithUnitsOrADividend() {
        List<LinkedRow> linked = link("""
                05-06 STAMP_DUTY_TAX 0.05 - -
                05-06 REDEMPTION -100 -1 100
                05-06 MISC 7 - -
                05-07 DIVIDEND_PAYOUT 90 - -
                05-07 TDS_TAX 10 - -
                05-06 STT_TAX 0.01 - -
                05-08 STT_TAX 0.01 - -
                """);

        assertThat(linked).map(row -> indexOf(row.appliesTo(), linked)).containsExactly(-1, -1, -1, -1, 3, 1, -1);
    }

    @Test
    void aReversalTakesTheNearestUnpairedTwinOfItsDayAndOnATieTheOneBefore() {
        assertThat(twins("""
                05-06 PURCHASE 100 1 100
                05-06 REVERSAL -100 -1 100
                05-06 PURCHASE 100 1.000 100.00
                05-06 MISC - - -
                05-06 REVERSAL -100 -1 100
                05-06 REVERSAL -100 -1 100
                """)).containsExactly(-1, 0, -1, -1, 2, -1);
        assertThat(twins("""
                04-06 PURCHASE 100 1 100
                05-06 REVERSAL -100 -1 100
                05-06 PURCHASE 100 1 100
                """)).containsExactly(-1, 2, -1);
    }

    @Test
    void failingThatItTakesTheLatestEarlierRowWithOppositeUnitsAndAmount() {
        assertThat(twins("""
                03-06 PURCHASE 100 1 100
                04-06 PURCHASE 100 1 100
                04-07 PURCHASE 101 1 101
                04-08 REDEMPTION -50 -0.5 100
                05-06 REVERSAL -100 -1 100
                05-06 REVERSAL 50 0.5 100
                05-07 REVERSAL -102 -1 102
                05-08 PURCHASE 102 1 102
                """)).containsExactly(-1, -1, -1, -1, 1, 3, -1, -1);
    }

    private static List<Integer> twins(String table) {
        List<LinkedRow> linked = link(table);
        return linked.stream().map(row -> indexOf(row.reverses(), linked)).toList();
    }

    private static List<LinkedRow> link(String table) {
        return RowIds.of(new RowIds.Ledger("1", ISIN), rows(table));
    }

    private static int indexOf(String id, List<LinkedRow> rows) {
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).id().equals(id))
                .findFirst()
                .orElse(-1);
    }

    private static List<String> ids(Folio... folios) throws IOException {
        return new ObjectMapper()
                .readTree(StatementJson.toBytes(statementOf(folios), Instant.EPOCH))
                .findValuesAsText("id");
    }

    private static Statement statementOf(Folio... folios) {
        Statement any = StatementJsonTest.withOneScheme(null, null);
        return new Statement(
                any.issuer(),
                any.period(),
                any.investor(),
                List.of(),
                List.of(folios),
                List.of(),
                List.of(),
                any.reconciliation());
    }

    private static Folio folio(String number, String isin, String code, List<Transaction> rows) {
        var details = new Scheme.Details(null, code, null, null, null, null);
        var scheme = new Scheme(
                isin, "Specimen Fund", SchemeType.OTHER, BigDecimal.ONE, null, null, null, rows, List.of(), details);
        return new Folio(number, null, null, List.of(), List.of(scheme), null, null, null);
    }

    /** Each line: a day of 2024, type, amount, units and NAV. */
    private static List<Transaction> rows(String table) {
        return table.lines()
                .map(line -> line.split(" "))
                .map(cells -> new Transaction(
                        LocalDate.parse("2024-" + cells[0]),
                        "Worded as " + cells[1],
                        TransactionType.valueOf(cells[1]),
                        number(cells[2]),
                        number(cells[3]),
                        number(cells[4]),
                        null,
                        null,
                        Transaction.Details.NONE))
                .toList();
    }

    private static BigDecimal number(String cell) {
        return cell.equals("-") ? null : new BigDecimal(cell);
    }
}
