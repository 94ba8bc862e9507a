/** The terminal and the standard streams, for every command. */
@NullMarked
package in.casmail.client.terminal;

import org.jspecify.annotations.NullMarked;
