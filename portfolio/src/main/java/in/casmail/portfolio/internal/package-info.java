/** How a portfolio is worked out. No part of the library's API. */
@NullMarked
package in.casmail.portfolio.internal;

import org.jspecify.annotations.NullMarked;
