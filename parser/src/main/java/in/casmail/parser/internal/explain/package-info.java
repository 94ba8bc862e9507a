/** Describes what each line of a page was read as. */
@NullMarked
package in.casmail.parser.internal.explain;

import org.jspecify.annotations.NullMarked;
