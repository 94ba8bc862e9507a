/** Reads AMFI's list of schemes. */
@NullMarked
package in.casmail.parser.internal.amfi;

import org.jspecify.annotations.NullMarked;
