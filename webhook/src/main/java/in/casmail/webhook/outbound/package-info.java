/** The one HTTP client that reaches out, and the guard on where it may connect. */
@NullMarked
package in.casmail.webhook.outbound;

import org.jspecify.annotations.NullMarked;
