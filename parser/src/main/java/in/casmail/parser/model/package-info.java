/** What a statement says, in one shape for all issuers. */
@NullMarked
package in.casmail.parser.model;

import org.jspecify.annotations.NullMarked;
