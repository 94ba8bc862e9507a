package in.casmail.parser.model;

/** The kinds of transaction. Clients validate against this list, so it never grows. */
public enum TransactionType {
    PURCHASE,
    PURCHASE_SIP,
    REDEMPTION,
    SWITCH_IN,
    SWITCH_IN_MERGER,
    SWITCH_OUT,
    SWITCH_OUT_MERGER,
    DIVIDEND_PAYOUT,
    DIVIDEND_REINVEST,
    SEGREGATION,
    STAMP_DUTY_TAX,
    STT_TAX,
    TDS_TAX,
    REVERSAL,
    MISC,
    UNKNOWN
}
