/** What happened at an address, for its owner to read. */
@NullMarked
package in.casmail.storage.event;

import org.jspecify.annotations.NullMarked;
