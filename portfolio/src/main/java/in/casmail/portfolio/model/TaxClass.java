package in.casmail.portfolio.model;

/** Which rules a scheme's gains follow. */
public enum TaxClass {
    DEBT,
    EQUITY,
    OTHER
}
