/** Settings, the commands and the wiring. */
@NullMarked
package in.casmail.app;

import org.jspecify.annotations.NullMarked;
