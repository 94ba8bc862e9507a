/** The OpenAPI document: put together, served, and read as a list of operations. */
@NullMarked
package in.casmail.app.openapi;

import org.jspecify.annotations.NullMarked;
