/** Everything derived from the installation's secret, and random identifiers. */
@NullMarked
package in.casmail.storage.secret;

import org.jspecify.annotations.NullMarked;
