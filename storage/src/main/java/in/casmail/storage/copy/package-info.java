/** The two databases behind one interface. */
@NullMarked
package in.casmail.storage.copy;

import org.jspecify.annotations.NullMarked;
