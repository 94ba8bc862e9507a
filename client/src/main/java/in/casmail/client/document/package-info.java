/** The OpenAPI document, read as a list of operations. */
@NullMarked
package in.casmail.client.document;

import org.jspecify.annotations.NullMarked;
