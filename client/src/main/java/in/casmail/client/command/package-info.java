/** The command-line client, derived from the OpenAPI document. */
@NullMarked
package in.casmail.client.command;

import org.jspecify.annotations.NullMarked;
