/** Accepts or refuses a mail for its recipients, alike for SMTP and IMAP. */
@NullMarked
package in.casmail.ingest.intake;

import org.jspecify.annotations.NullMarked;
