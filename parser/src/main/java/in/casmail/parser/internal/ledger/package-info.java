/** Ledgers of funds and securities, and the types of their transactions. */
@NullMarked
package in.casmail.parser.internal.ledger;

import org.jspecify.annotations.NullMarked;
