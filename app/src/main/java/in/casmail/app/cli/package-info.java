/** The command line. */
@NullMarked
package in.casmail.app.cli;

import org.jspecify.annotations.NullMarked;
