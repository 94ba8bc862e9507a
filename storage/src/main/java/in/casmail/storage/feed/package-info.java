/** A tenant's files and events across all of its addresses, and counts of them. */
@NullMarked
package in.casmail.storage.feed;

import org.jspecify.annotations.NullMarked;
