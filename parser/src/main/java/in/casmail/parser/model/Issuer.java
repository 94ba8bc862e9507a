package in.casmail.parser.model;

/** Who made a statement, as the PDF itself shows. */
public enum Issuer {
    CAMS,
    KFINTECH,
    NSDL,
    CDSL;

    /** The {@code cas_type} of the unified response, which the two registrars share. */
    public String casType() {
        return this == CAMS || this == KFINTECH ? "CAMS_KFINTECH" : name();
    }
}
