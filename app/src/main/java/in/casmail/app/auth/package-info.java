/** Who is calling, and how often. */
@NullMarked
package in.casmail.app.auth;

import org.jspecify.annotations.NullMarked;
