package in.casmail.ingest.origin;

import in.casmail.ingest.mime.Mail;

/**
 * The issuer that one mail comes from.
 *
 * @param issuer {@code cdsl}, {@code nsdl}, {@code cams} or {@code kfintech}
 * @param isQuoted whether the sender is only quoted in the mail's body, rather than in its {@code From} header
 */
public record Origin(Mail mail, String issuer, String sender, boolean isQuoted) {}
