/** The parse step between a mail's two commits. */
@NullMarked
package in.casmail.ingest.parse;

import org.jspecify.annotations.NullMarked;
