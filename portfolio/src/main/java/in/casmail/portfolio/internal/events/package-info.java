/** Turns a scheme's rows into what happened to the investor's money and units. */
@NullMarked
package in.casmail.portfolio.internal.events;

import org.jspecify.annotations.NullMarked;
