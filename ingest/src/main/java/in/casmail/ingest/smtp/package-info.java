/** The SMTP server. */
@NullMarked
package in.casmail.ingest.smtp;

import org.jspecify.annotations.NullMarked;
