package in.casmail.parser.internal.registrar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SchemeTitleTest {
    @Test
    void aBreakInsideTheIsinTheAdvisorOrTheMarkerVanishes() {
        SchemeTitle title = SchemeTitle.parse(
                List.of("D782-Mid Cap", "Fund (Non-", "Demat) - ISIN: INF", "740K01PX1(Advisor: ARN-", "900001)"));

        assertThat(title).isEqualTo(new SchemeTitle("D782", "Mid Cap Fund", "INF740K01PX1", "ARN-900001", false));
    }

    @Test
    void bothSidesOfAnIsinInMidNameAreKept() {
        SchemeTitle title = SchemeTitle.parse(
                List.of("FTI006-Bluechip - IDCW# - ISIN: INF090I01155 - Payout (Advisor: CAT-1", "EOP -0099)"));

        assertThat(title)
                .isEqualTo(new SchemeTitle(
                        "FTI006", "Bluechip - IDCW# - Payout", "INF090I01155", "CAT-1 EOP -0099", null));
    }

    @Test
    void formerNamesGoAndOtherBracketsStay() {
        SchemeTitle title = SchemeTitle.parse(List.of(
                "117 IOD1G - Flexicap (Regular Plan) ( Formerly Multicap (G) Fund) (Demat) - ISIN: UNCLAIMDISIN"));

        assertThat(title).isEqualTo(new SchemeTitle("117 IOD1G", "Flexicap (Regular Plan)", null, null, true));
    }
}
