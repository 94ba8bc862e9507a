/** Queries with optional filters, and work that follows committed rows. */
@NullMarked
package in.casmail.storage.query;

import org.jspecify.annotations.NullMarked;
