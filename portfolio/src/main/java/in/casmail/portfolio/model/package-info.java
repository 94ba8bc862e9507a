/** A portfolio and its capital gains. Money is rupees. A figure that cannot be known is null, with a reason beside it. */
@NullMarked
package in.casmail.portfolio.model;

import org.jspecify.annotations.NullMarked;
