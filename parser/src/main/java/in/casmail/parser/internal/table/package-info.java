/** Tables found by their printed labels, and read across pages. */
@NullMarked
package in.casmail.parser.internal.table;

import org.jspecify.annotations.NullMarked;
