/** Cash flows and their XIRR. */
@NullMarked
package in.casmail.portfolio.internal.returns;

import org.jspecify.annotations.NullMarked;
