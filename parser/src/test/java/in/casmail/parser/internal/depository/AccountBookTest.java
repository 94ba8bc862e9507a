package in.casmail.parser.internal.depository;

import static in.casmail.parser.TestPdfs.text;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.TestPdfs;
import in.casmail.parser.internal.ledger.SecurityLedger;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Valuation;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Hyphens;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Holding;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The readings of an account that no real statement has settled. */
class AccountBookTest {
    private static final String ISIN = "INE002A01018";

    private final Audit audit = new Audit();

    @ParameterizedTest
    @CsvSource({"2,1100,true", "1,100,true", "1,1000,false", "3,1100,false"})
    void theListOfAccountsMayCountTheTableOfBondsOrNot(BigDecimal count, BigDecimal value, boolean ok) {
        AccountBook account = listedWith(count, value);
        account.add(position(ISIN, 10, 0));
        account.addBond(position("INE002A07015", 100, 0));

        account.checkAgainstRoster(true);

        assertThat(audit.result().isOk()).isEqualTo(ok);
    }

    @ParameterizedTest
    @CsvSource({"10,true", "6,true", "7,false"})
    void aSubLedgerMayLeaveOutThePledgedUnits(String closing, boolean ok) {
        AccountBook account = listedWith(BigDecimal.ONE, BigDecimal.valueOf(100));
        account.add(position(ISIN, 10, 4));
        SecurityLedger ledger = account.ledger(1, ISIN, null);
        ledger.startSubLedger();
        String page = line(700, "Date", "Description", "Opening", "Credit", "Closing")
                + line(680, "05-Jan-2024", "By CM", "0", closing, closing);
        var rows = new Rows(TestPdfs.open(TestPdfs.of(page)), each -> each.rows(each.lines()), Hyphens.AFTER_LETTERS);
        Layout layout = Layout.of(
                "Ledger",
                SecurityLedger.DATE,
                SecurityLedger.PARTICULARS,
                SecurityLedger.OPENING,
                SecurityLedger.CREDIT,
                SecurityLedger.CLOSING);
        Table.open(layout, rows, row -> false, audit).forEachRow(row -> ledger.read(row, null));

        account.toAccount(DematAccount.Details.ofPans(List.of()), (isin, name) -> AssetClass.EQUITIES);

        assertThat(audit.result().isOk()).isEqualTo(ok);
    }

    private AccountBook listedWith(BigDecimal count, BigDecimal value) {
        var entry = new RosterEntry(1, RosterEntry.Kind.DEMAT, "", count, value);
        return new AccountBook(
                new AccountId("12000000", "00000001"), null, new HolderGroup(1, List.of()), entry, audit);
    }

    private static Position position(String isin, int units, int pledged) {
        var valuation = new Valuation(BigDecimal.valueOf(units), BigDecimal.TEN, BigDecimal.valueOf(10L * units));
        return new Position(
                AssetClass.EQUITIES, isin, null, valuation, BigDecimal.valueOf(pledged), Holding.BondTerms.NONE);
    }

    private static String line(int y, String... cells) {
        return String.join(
                "",
                IntStream.range(0, cells.length)
                        .mapToObj(index -> text(20 + 100 * index, y, cells[index]))
                        .toList());
    }
}
