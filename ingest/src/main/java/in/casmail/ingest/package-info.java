/** SMTP and IMAP in; MIME, origin and attachments; the parse step. */
@NullMarked
package in.casmail.ingest;

import org.jspecify.annotations.NullMarked;
