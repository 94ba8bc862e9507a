/** Compares what was read with the statement's own balances and totals. */
@NullMarked
package in.casmail.parser.internal.reconcile;

import org.jspecify.annotations.NullMarked;
