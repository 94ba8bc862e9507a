/** The command-line client, derived from the OpenAPI document. */
@NullMarked
package in.casmail.app.client;

import org.jspecify.annotations.NullMarked;
