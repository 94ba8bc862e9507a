package in.casmail.parser.internal.registrar;

import static in.casmail.parser.TestPdfs.text;
import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.TestPdfs;
import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.model.Reconciliation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemeHeaderTest {
    private static final String HOLDER = text(20, 700, "Asha Specimen");
    private static final String SCHEME = text(20, 680, "S1-Specimen Fund - ISIN: INF740K01PX1(Advisor: DIRECT)");
    private static final String REGISTRAR = text(500, 680, "Registrar : KFin");
    private static final String NOMINEES = text(20, 660, "Nominee 1: Ravi Specimen") + text(230, 660, "Nominee 2:");

    private final Audit audit = new Audit();

    @ParameterizedTest
    @ValueSource(ints = {690, 670, 650})
    void aNewLabelledLineIsNoPartOfTheHolderTheNameOrANominee(int y) {
        SchemeHeader header = parse(HOLDER + SCHEME + REGISTRAR + NOMINEES + text(20, y, "Mode of Holding: Single"));

        assertThat(header.holder()).isEqualTo("Asha Specimen");
        assertThat(header.title().name()).isEqualTo("Specimen Fund");
        assertThat(header.registrar()).isEqualTo("KFINTECH");
        assertThat(header.nominees()).containsExactly("Ravi Specimen");
        assertThat(audit.result().problems()).isEmpty();
    }

    @Test
    void nomineesUnderANewLabelAreReported() {
        SchemeHeader header = parse(HOLDER + SCHEME + REGISTRAR + text(20, 660, "Beneficiary 1: Ravi Specimen"));

        assertThat(header.title().name()).isEqualTo("Specimen Fund");
        assertThat(audit.result().problems())
                .extracting(Reconciliation.Problem::found)
                .containsExactly("Beneficiary 1: Ravi Specimen");
    }

    @Test
    void aRegistrarUnderANewLabelIsReported() {
        parse(HOLDER + SCHEME + text(500, 680, "Serviced by : CAMS") + NOMINEES);

        assertThat(audit.result().problems())
                .extracting(Reconciliation.Problem::expected)
                .containsExactly("a registrar beside the scheme");
    }

    @Test
    void aNameMayWrapBeforeAColon() {
        String wrapped = text(20, 680, "S1-Fixed Term Plan") + text(20, 671, "Series I: Growth - ISIN: INF740K01PX1");

        assertThat(parse(HOLDER + wrapped + REGISTRAR + NOMINEES).title().name())
                .isEqualTo("Fixed Term Plan Series I: Growth");
    }

    @ParameterizedTest
    @CsvSource({
        "PAN: ZZZPN0000A KYC: OK PAN: INOPERATIVE,ZZZPN0000A,OK,INOPERATIVE",
        "PAN: ZZZPN0000A KYC: ON HOLD,ZZZPN0000A,ON HOLD,",
        "PAN: KYC: NOT OK PAN: NOT OK,,NOT OK,NOT OK",
        "PAN: KYC: OK,,OK,",
        "PAN: ZZZPN0000A PAN: OK,ZZZPN0000A,,OK"
    })
    void aFoliosStatusesAreAsPrinted(String rest, String pan, String kyc, String panKyc) {
        assertThat(FolioLine.parse(
                        linesOf(text(20, 700, "Folio No: 1 / 2 " + rest)).get(0)))
                .isEqualTo(new FolioLine("1/2", pan, kyc, panKyc));
    }

    private SchemeHeader parse(String content) {
        return SchemeHeader.parse(new FolioLine("1/2", null, null, null), linesOf(content), audit);
    }

    private static List<Line> linesOf(String content) {
        return TestPdfs.open(TestPdfs.of(content)).page(1).lines();
    }
}
