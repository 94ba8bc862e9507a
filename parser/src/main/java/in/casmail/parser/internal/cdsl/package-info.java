/** CDSL's statement. */
@NullMarked
package in.casmail.parser.internal.cdsl;

import org.jspecify.annotations.NullMarked;
