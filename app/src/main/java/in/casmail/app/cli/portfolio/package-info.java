/** {@code casmail portfolio} and {@code casmail gains}. */
@NullMarked
package in.casmail.app.cli.portfolio;

import org.jspecify.annotations.NullMarked;
