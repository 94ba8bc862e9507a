/** Masks whatever on a page is not known to be harmless, and draws the rest as a new PDF. */
@NullMarked
package in.casmail.parser.internal.redact;

import org.jspecify.annotations.NullMarked;
