/** Writes the model as the unified response. */
@NullMarked
package in.casmail.parser.internal.json;

import org.jspecify.annotations.NullMarked;
