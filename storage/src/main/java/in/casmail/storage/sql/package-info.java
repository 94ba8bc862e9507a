/** The two databases behind one interface. */
@NullMarked
package in.casmail.storage.sql;

import org.jspecify.annotations.NullMarked;
