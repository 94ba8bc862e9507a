/** NSDL's statement. */
@NullMarked
package in.casmail.parser.internal.nsdl;

import org.jspecify.annotations.NullMarked;
