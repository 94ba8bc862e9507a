/** What nodes tell each other and agree on: wake-up signals and named locks. */
@NullMarked
package in.casmail.storage.cluster;

import org.jspecify.annotations.NullMarked;
