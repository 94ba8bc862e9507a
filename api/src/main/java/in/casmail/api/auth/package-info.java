/** Who is calling, and how often. */
@NullMarked
package in.casmail.api.auth;

import org.jspecify.annotations.NullMarked;
