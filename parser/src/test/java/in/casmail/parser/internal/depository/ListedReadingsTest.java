package in.casmail.parser.internal.depository;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.NpsAccount;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The readings of the folios' and NPS's rows in the list of accounts that no real statement has settled. */
class ListedReadingsTest {
    private final Audit audit = new Audit();
    private final HolderGroup group = new HolderGroup(1, List.of());

    @ParameterizedTest
    @CsvSource({
        "CDSL,3,3,true",
        "CDSL,2,2,true",
        "CDSL,2,1,true",
        "CDSL,1,1,false",
        "CDSL,3,4,false",
        "NSDL,3,2,true",
        "NSDL,2,2,false",
        "NSDL,3,3,false"
    })
    void onlyCdslsCountsMayLeaveOutSchemesWithoutUnits(Issuer issuer, int schemes, int folios, boolean ok) {
        list(RosterEntry.Kind.FOLIOS, folios + " Folios", schemes, 30);
        var totals = new FolioTotals(group);
        totals.addFolio(List.of(scheme("1", 10), scheme("1", 20)));
        totals.addFolio(List.of(scheme("2", 0)));

        totals.check(issuer, audit);

        assertThat(audit.result().isOk()).isEqualTo(ok);
    }

    @ParameterizedTest
    @CsvSource({"2,10,true", "1,10,true", "2,15,true", "1,15,true", "2,5,false", "3,10,false"})
    void unclaimedSchemesMayBeInOrOutOfTheFoliosValueAndCount(int schemes, int value, boolean ok) {
        list(RosterEntry.Kind.FOLIOS, "1 Folios", schemes, value);
        list(RosterEntry.Kind.UNCLAIMED, "Unclaimed Redemption / Dividend", 1, 5);
        var totals = new FolioTotals(group);
        totals.addFolio(List.of(scheme("1", 10), scheme("1", 5)));

        totals.check(Issuer.NSDL, audit);

        assertThat(audit.result().isOk()).isEqualTo(ok);
    }

    @ParameterizedTest
    @CsvSource({
        "CDSL,4,true",
        "CDSL,3,true",
        "CDSL,2,true",
        "CDSL,1,true",
        "CDSL,5,false",
        "NSDL,4,true",
        "NSDL,2,false"
    })
    void cdslsRowForNpsMayCountFundsTiersOrAccounts(Issuer issuer, int count, boolean ok) {
        list(RosterEntry.Kind.NPS, "PRAN: 110000000001", count, 60);
        var account = new NpsBook(group, "110000000001", null, List.of());
        List.of(fund(1, 10), fund(1, 20), fund(2, 30), fund(2, 0)).forEach(account::add);
        var pensions = new Pensions(audit);
        pensions.add(account);

        pensions.check(group, issuer);

        assertThat(audit.result().isOk()).isEqualTo(ok);
    }

    private void list(RosterEntry.Kind kind, String details, int count, int value) {
        group.add(new RosterEntry(1, kind, details, BigDecimal.valueOf(count), BigDecimal.valueOf(value)));
    }

    private SchemeRow scheme(String folio, int value) {
        BigDecimal units = BigDecimal.valueOf(value);
        return new SchemeRow(1, group, folio, null, null, units, BigDecimal.ONE, units, null, null, null);
    }

    private static NpsAccount.Fund fund(int tier, int value) {
        BigDecimal units = BigDecimal.valueOf(value);
        return new NpsAccount.Fund("Scheme E", units, BigDecimal.ONE, units, null, tier, null);
    }
}
