/** PDF bytes and a password in, reconciled holdings out. */
@NullMarked
package in.casmail.parser;

import org.jspecify.annotations.NullMarked;
