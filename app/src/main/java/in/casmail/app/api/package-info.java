/** The routes, and the JSON that they read and write. */
@NullMarked
package in.casmail.app.api;

import org.jspecify.annotations.NullMarked;
