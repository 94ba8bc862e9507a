package in.casmail.parser.model;

/** Where a demat account is kept. Either depository's statement lists accounts of both. */
public enum Depository {
    NSDL,
    CDSL
}
