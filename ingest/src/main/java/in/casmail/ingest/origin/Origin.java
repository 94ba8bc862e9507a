package in.casmail.ingest.origin;

import in.casmail.ingest.mime.Mail;

/**
 * The issuer that one mail comes from.
 *
 * @param issuer {@code cdsl}, {@code nsdl}, {@code cams} or {@code kfintech}
 */
public record Origin(Mail mail, String issuer, String sender, FoundIn foundIn) {
    /** Where the mail names its sender. Only {@code From} can be proved by a signature. */
    public enum FoundIn {
        FROM,
        /** The header in which a mailing list keeps the {@code From} that it has rewritten. */
        ORIGINAL_FROM,
        QUOTED_BLOCK
    }
}
