package in.casmail.parser.model;

/** What a scheme invests in. Statements do not print it, so it is {@code OTHER} without AMFI's list. */
public enum SchemeType {
    EQUITY,
    DEBT,
    HYBRID,
    OTHER
}
