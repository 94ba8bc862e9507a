/** One portfolio from many statements, with its returns and capital gains. */
@NullMarked
package in.casmail.portfolio;

import org.jspecify.annotations.NullMarked;
