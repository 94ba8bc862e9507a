/** Inbound addresses, their options and their secrets. */
@NullMarked
package in.casmail.storage.address;

import org.jspecify.annotations.NullMarked;
