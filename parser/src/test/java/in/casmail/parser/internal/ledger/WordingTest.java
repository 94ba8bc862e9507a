package in.casmail.parser.internal.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    private static final List<String> WORDS = List.of(
            "Purchase",
            "Repurchase",
            "SIP",
            "Systematic",
            "Investment",
            "Withdrawal",
            "Transfer",
            "Redemption",
            "Switch",
            "Lateral",
            "S T P",
            "In",
            "Out",
            "From",
            "To",
            "Merger",
            "IDCW",
            "Dividend",
            "Div.",
            "@ Rs.1.25",
            "Reinvested",
            "Payout",
            "Sweep",
            "Reversed",
            "Rejection",
            "Gift",
            "Transmission",
            "Segregated",
            "Bonus",
            "Unclaimed",
            "***",
            "STT",
            "TDS",
            "Stamp Duty",
            "Instalment No 4",
            "Fund",
            "-",
            "Units Extinguished",
            "Mandate Not Registered");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Purchase-BSE - | 1 | 1 | PURCHASE
            Bonus | 1 | | PURCHASE
            IDCW Sweep In | 1 | 1 | PURCHASE
            Purchase via Gossip Partners | 1 | 1 | PURCHASE
            Purchase - Unclaimed Redemption | 1 | 1 | PURCHASE
            Purchase - Children's Gift Fund | 1 | 1 | PURCHASE
            Purchase - Credit Risk Fund (Segregated Portfolio 1) | 1 | 1 | PURCHASE
            Dividend Yield Fund - Purchase | 1 | 1 | PURCHASE
            SIP Purchase Instalment No - 3/360 | 1 | 1 | PURCHASE_SIP
            Purchase - from Specimen Bank - Installment No 9 | 1 | 1 | PURCHASE_SIP
            Sys. Investment | 1 | 1 | PURCHASE_SIP
            Systematic Withdrawal - Instalment No 1 | -1 | -1 | REDEMPTION
            SIP Redemption | -1 | -1 | REDEMPTION
            Redemption less TDS, STT | -1 | -1 | REDEMPTION
            Redemption - Collateral invoked | -1 | -1 | REDEMPTION
            Repurchase | -1 | -1 | REDEMPTION
            Re-Purchase | -1 | -1 | REDEMPTION
            Payment - Units Extinguished | -1 | -1 | REDEMPTION
            Switch In - From Dividend Yield Fund - IDCW | 1 | 1 | SWITCH_IN
            Switch In - From Liquid Fund - IDCW @ Rs.10.50 | 1 | 1 | SWITCH_IN
            Switch In - From Power Transmission Fund | 1 | 1 | SWITCH_IN
            Switch In - From Merger Arbitrage Fund | 1 | 1 | SWITCH_IN
            Switch In - From Bond Fund (Existing Number of Segregated Portfolios 1) | 1 | 1 | SWITCH_IN
            S.T.P. In | 1 | 1 | SWITCH_IN
            Lateral In (From Regular Plan) | 1 | 1 | SWITCH_IN
            Lateral Shift Out (To Liquid Fund) | -1 | -1 | SWITCH_OUT
            Switch Out - To Childrens Gift Fund - Growth | -1 | -1 | SWITCH_OUT
            Switch Out (Childrens Gift - Growth) | -1 | -1 | SWITCH_OUT
            Switch Out - Merger | -1 | -1 | SWITCH_OUT_MERGER
            Switch In - From Focused Fund on account of Merger | 1 | 1 | SWITCH_IN_MERGER
            ***IDCW Paid @ Rs.0.85 per unit*** | | 1 | DIVIDEND_PAYOUT
            ***IDCW Payout - NEFT*** | | 1 | DIVIDEND_PAYOUT
            Reinvestment of IDCW @ Rs.1.2 | 1 | 1 | DIVIDEND_REINVEST
            IDCW @ Rs.0.21 per unit | 1 | 1 | DIVIDEND_REINVEST
            Dividend Reinvestment | 1 | 1 | DIVIDEND_REINVEST
            *** Stamp Duty *** | | -1 | STAMP_DUTY_TAX
            *** STT Paid *** | | 1 | STT_TAX
            *** TDS on Above *** | | 1 | TDS_TAX
            *** TDS on IDCW @ Rs.0.85 *** | | 1 | TDS_TAX
            ***STT paid by the fund house*** | | | MISC
            ***Dividend option changed*** | | | MISC
            ***Refund less STT*** | | 1 | MISC
            ***Invalid Purchase (Reversal - 4776)*** | | | MISC
            Gifting of units-TO Folio No: 123 | -1 | -1 | MISC
            Transmission In - From Folio 123 | 1 | | MISC
            Units credited due to Transmission | 1 | | MISC
            Purchase SystematicBalance Insufficient | -1 | -1 | REVERSAL
            Purchase-SIPCREDIT NOT RECEIVED | -1 | -1 | REVERSAL
            SIPMandate Not Registered | -1 | -1 | REVERSAL
            Purchase - Unclaimed Redemption | -1 | -1 | REVERSAL
            Redemption - Account Closed | 1 | 1 | REVERSAL
            Switch Out - To Liquid Fund - Reversed | 1 | 1 | REVERSAL
            IDCW Reinvested @ Rs.0.62 per unit | -1 | -1 | REVERSAL
            ***IDCW Paid @ Rs.0.85 per unit*** | | -1 | REVERSAL
            Creation of units - Segregated Portfolio | 1 | | SEGREGATION
            Systematic Instalment|-1 |-1 | REVERSAL
            NewPurchase - Cheque Returned|-1 |-1 | REVERSAL
            Interim Dividend Payout|   | 1 | DIVIDEND_PAYOUT
            Quarterly IDCW| 1 | 1 | DIVIDEND_REINVEST
            Monthly SIP Purchase - IDCW Option| 1 | 1 | PURCHASE_SIP
            Weekly STP Out - IDCW|-1 |-1 | SWITCH_OUT
            Gross Redemption - Dividend Plan|-1 |-1 | REDEMPTION
            Purchase - Children's Gift - Growth| 1 | 1 | PURCHASE
            *** Stamp Duty ***| 0 | 1 | STAMP_DUTY_TAX
            Securities Transaction Tax|   | 1 | STT_TAX
            Purchase | 0 | 0 | UNKNOWN
            """)
    void aFundRowIsTypedByItsOwnActionAndWhatItMoves(
            String description, BigDecimal units, BigDecimal amount, TransactionType expected) {
        assertThat(new Wording(description).ofFundRow(units, amount)).isEqualTo(expected);
    }

    @Test
    void noWordingGivesATypeThatContradictsItsSign() {
        var random = new Random(1);
        List<BigDecimal> figures = Arrays.asList(BigDecimal.ONE, BigDecimal.ONE.negate(), BigDecimal.ZERO, null);
        Set<TransactionType> seen = EnumSet.noneOf(TransactionType.class);
        for (int i = 0; i < 5_000; i++) {
            String description = randomWords(random);
            var wording = new Wording(description);
            for (BigDecimal units : figures) {
                for (BigDecimal printed : figures) {
                    BigDecimal amount = Amounts.signedLike(units, printed);
                    TransactionType type = wording.ofFundRow(units, amount);
                    seen.add(type);
                    if (!fits(type, signOf(units), signOf(amount))) {
                        throw new AssertionError(
                                "%s with units %s and amount %s is %s".formatted(description, units, amount, type));
                    }
                }
            }
        }
        assertThat(seen).containsExactly(TransactionType.values());
    }

    @Test
    void theOtherSchemesNameNeverChangesASwitch() {
        var random = new Random(2);
        for (int i = 0; i < 2_000; i++) {
            String name = randomWords(random).replaceAll("Merger|Reversed|Rejection", "Growth");
            var out = new Wording("Switch Out - To " + name);
            var in = new Wording("Lateral Shift In (From " + name + ")");

            assertThat(out.ofFundRow(BigDecimal.ONE.negate(), null)).as(name).isEqualTo(TransactionType.SWITCH_OUT);
            assertThat(out.direction()).as(name).isEqualTo(Direction.OUT);
            assertThat(in.ofFundRow(BigDecimal.ONE, null)).as(name).isEqualTo(TransactionType.SWITCH_IN);
            assertThat(in.direction()).as(name).isEqualTo(Direction.IN);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PAYOUT-CR CM,5,PURCHASE", "EP-DR,-5,REDEMPTION", "Pledge Setup,5,MISC", "By Corporate Action,5,MISC",
        "CA-Bonus 41259197 Cr,5,MISC", "MP Accept:123 CTRBO,-5,MISC", "MRP Accept:123 CTRBO,5,MISC",
                "CAPITAL-CR,5,PURCHASE"
    })
    void aDematRowIsAPurchaseOrSaleUnlessItSaysOtherwise(
            String description, BigDecimal units, TransactionType expected) {
        assertThat(new Wording(description).ofDematRow(units)).isEqualTo(expected);
    }

    @Test
    void onlyADividendHasARate() {
        var dividend = new Wording("Div. Reinvested @ Rs.0.0241 per unit.");

        assertThat(dividend.dividendRate(TransactionType.DIVIDEND_REINVEST)).isEqualTo("0.0241");
        assertThat(dividend.dividendRate(TransactionType.REVERSAL)).isNull();
        assertThat(new Wording("Purchase @ Rs.10.00").ofFundRow(BigDecimal.ONE, null))
                .isEqualTo(TransactionType.PURCHASE);
    }

    @ParameterizedTest
    @CsvSource({"IDCW @ Re. 0.50,0.50", "IDCW @ 1.25 per unit,1.25", "IDCW @ INR .3/unit,0.3", "Dividend @ 12.5%,"})
    void aRateIsInRupeesForEachUnit(String description, BigDecimal rate) {
        assertThat(new Wording(description).dividendRate(TransactionType.DIVIDEND_PAYOUT))
                .isEqualTo(rate);
    }

    private static boolean fits(TransactionType type, int units, int amount) {
        return switch (type) {
            case PURCHASE, PURCHASE_SIP, SWITCH_IN, SWITCH_IN_MERGER, SEGREGATION -> units > 0 && amount >= 0;
            case REDEMPTION, SWITCH_OUT, SWITCH_OUT_MERGER -> units < 0 && amount <= 0;
            case DIVIDEND_PAYOUT -> units == 0 && amount >= 0;
            case DIVIDEND_REINVEST -> units >= 0 && amount >= 0;
            case STAMP_DUTY_TAX, STT_TAX, TDS_TAX, UNKNOWN -> units == 0;
            case REVERSAL, MISC -> true;
        };
    }

    private static int signOf(BigDecimal figure) {
        return figure == null ? 0 : figure.signum();
    }

    private static String randomWords(Random random) {
        return String.join(
                " ",
                random.ints(1 + random.nextInt(5), 0, WORDS.size())
                        .mapToObj(WORDS::get)
                        .toList());
    }
}
