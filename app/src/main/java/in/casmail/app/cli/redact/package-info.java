/** {@code casmail redact}: a copy of a statement that can be shared. */
@NullMarked
package in.casmail.app.cli.redact;

import org.jspecify.annotations.NullMarked;
