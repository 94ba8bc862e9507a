/** Verifies an issuer's DKIM signature. */
@NullMarked
package in.casmail.ingest.dkim;

import org.jspecify.annotations.NullMarked;
