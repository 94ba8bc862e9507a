/** The OpenAPI document: put together and served. */
@NullMarked
package in.casmail.api.openapi;

import org.jspecify.annotations.NullMarked;
