package in.casmail.parser.internal.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Purchase-BSE - | 1 | PURCHASE
            Bonus | 1 | PURCHASE
            Purchase via Gossip Partners | 1 | PURCHASE
            SIP Purchase Instalment No - 3/360 | 1 | PURCHASE_SIP
            Sys. Investment | 1 | PURCHASE_SIP
            Systematic Withdrawal | -1 | REDEMPTION
            Redemption less TDS, STT | -1 | REDEMPTION
            Switch In - From Dividend Yield Fund - IDCW | 1 | SWITCH_IN
            S T P In | 1 | SWITCH_IN
            Lateral Shift Out (To Liquid Fund) | -1 | SWITCH_OUT
            Switch Out - Merger | -1 | SWITCH_OUT_MERGER
            ***IDCW Paid @ Rs.0.85 per unit*** | | DIVIDEND_PAYOUT
            Reinvestment of IDCW @ Rs.1.2 | 1 | DIVIDEND_REINVEST
            *** Stamp Duty *** | | STAMP_DUTY_TAX
            *** STT Paid *** | | STT_TAX
            *** TDS on Above *** | | TDS_TAX
            ***Refund less STT*** | | MISC
            Purchase SystematicBalance Insufficient | -1 | REVERSAL
            Creation of units - Segregated Portfolio | 1 | SEGREGATION
            Gifting of units-TO Folio No: 123 | -1 | MISC
            Purchase | 0 | UNKNOWN
            """)
    void aRegistrarsRowIsTypedByItsWordsAndSign(String description, BigDecimal units, TransactionType expected) {
        assertThat(new Wording(description).ofSignedRow(units)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SIP Purchase - Reversed | REVERSAL
            IDCW Reinvested @ Rs.1.36 per unit | DIVIDEND_REINVEST
            Dividend Reinvestment | DIVIDEND_REINVEST
            Switch Out - To Direct Plan - IDCW | SWITCH_OUT
            Switch-In - From Regular Plan | SWITCH_IN
            Switch In - Merger | SWITCH_IN_MERGER
            Systematic Withdrawal | REDEMPTION
            Systematic Investment Purchase - 50 / 120 | PURCHASE_SIP
            Purchase (Continuous Offer) | PURCHASE
            Transmission | UNKNOWN
            """)
    void aDepositorysFundRowIsTypedByItsWordsAlone(String description, TransactionType expected) {
        assertThat(new Wording(description).ofUnsignedRow(true)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"PAYOUT-CR CM,5,PURCHASE", "EP-DR,-5,REDEMPTION", "Pledge Setup,5,MISC", "By Corporate Action,5,MISC"})
    void aDematRowIsAPurchaseOrSaleUnlessItSaysOtherwise(
            String description, BigDecimal units, TransactionType expected) {
        assertThat(new Wording(description).ofDematRow(units)).isEqualTo(expected);
    }

    @Test
    void onlyADividendHasARate() {
        assertThat(new Wording("Div. Reinvested @ Rs.0.0241 per unit.").dividendRate())
                .isEqualTo("0.0241");
        assertThat(new Wording("Purchase @ Rs.10.00").dividendRate()).isNull();
    }
}
