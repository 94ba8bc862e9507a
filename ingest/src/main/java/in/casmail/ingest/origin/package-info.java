/** Decides what a mail is, who issued its PDFs and who passed them on. */
@NullMarked
package in.casmail.ingest.origin;

import org.jspecify.annotations.NullMarked;
