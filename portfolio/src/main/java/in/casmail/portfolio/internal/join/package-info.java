/** Makes one position of all that the statements say of a security in an account. */
@NullMarked
package in.casmail.portfolio.internal.join;

import org.jspecify.annotations.NullMarked;
