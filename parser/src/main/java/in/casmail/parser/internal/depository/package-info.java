/** What NSDL's and CDSL's statements have in common: holder groups, accounts and folios. */
@NullMarked
package in.casmail.parser.internal.depository;

import org.jspecify.annotations.NullMarked;
