/** A PDF's life: accepted, published, expired. */
@NullMarked
package in.casmail.storage.file;

import org.jspecify.annotations.NullMarked;
