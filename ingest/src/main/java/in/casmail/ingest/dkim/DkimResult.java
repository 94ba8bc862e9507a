package in.casmail.ingest.dkim;

/** What a mail's signatures prove. */
public enum DkimResult {
    /** The issuer's own domain signed the {@code From} header and the whole body. */
    VERIFIED,
    /** No such signature is there, or it is broken. */
    UNVERIFIED,
    /** A signature might verify, but DNS did not give its key. */
    KEY_UNAVAILABLE
}
