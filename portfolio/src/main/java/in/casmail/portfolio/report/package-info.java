/** A portfolio and its gains as JSON and CSV. The writers leave their streams open. */
@NullMarked
package in.casmail.portfolio.report;

import org.jspecify.annotations.NullMarked;
