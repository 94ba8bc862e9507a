package in.casmail.parser.model;

/** The list of a demat account that a holding belongs to. */
public enum AssetClass {
    EQUITIES,
    DEMAT_MUTUAL_FUNDS,
    CORPORATE_BONDS,
    GOVERNMENT_SECURITIES,
    AIFS
}
