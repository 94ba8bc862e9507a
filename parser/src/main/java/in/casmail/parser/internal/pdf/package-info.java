/** Opens a PDF within limits and turns each page's drawing into positioned text. */
@NullMarked
package in.casmail.parser.internal.pdf;

import org.jspecify.annotations.NullMarked;
