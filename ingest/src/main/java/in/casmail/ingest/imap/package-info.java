/** Reads mail from an IMAP mailbox. */
@NullMarked
package in.casmail.ingest.imap;

import org.jspecify.annotations.NullMarked;
