/** API keys and usage. */
@NullMarked
package in.casmail.storage.tenant;

import org.jspecify.annotations.NullMarked;
