/** Gets a PDF out of a parse request, in each form that clients send, without holding it in memory. */
@NullMarked
package in.casmail.api.upload;

import org.jspecify.annotations.NullMarked;
