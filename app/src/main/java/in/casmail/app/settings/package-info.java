/** The settings of {@code serve}: each is a flag and an environment variable. */
@NullMarked
package in.casmail.app.settings;

import org.jspecify.annotations.NullMarked;
