/** What every layer of the parser shares. Nothing under this package is public API. */
@NullMarked
package in.casmail.parser.internal;

import org.jspecify.annotations.NullMarked;
