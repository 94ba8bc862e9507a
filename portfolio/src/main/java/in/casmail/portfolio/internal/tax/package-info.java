/** The law on capital gains from mutual funds, and the lists that it needs. */
@NullMarked
package in.casmail.portfolio.internal.tax;

import org.jspecify.annotations.NullMarked;
