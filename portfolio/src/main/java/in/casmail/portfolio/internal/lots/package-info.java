/** Which purchases each sale used up, first in, first out, and through mergers. */
@NullMarked
package in.casmail.portfolio.internal.lots;

import org.jspecify.annotations.NullMarked;
