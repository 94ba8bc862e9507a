/** The routes, and the JSON that they read and write. */
@NullMarked
package in.casmail.api.routes;

import org.jspecify.annotations.NullMarked;
