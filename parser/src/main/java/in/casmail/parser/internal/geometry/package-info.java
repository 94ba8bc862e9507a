/** Spans, lines and rows of a page. Knows nothing of finance. */
@NullMarked
package in.casmail.parser.internal.geometry;

import org.jspecify.annotations.NullMarked;
