package in.casmail.parser.internal.reconcile;

import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;

/** Hears what the readers take each piece of text for. What is said last about a piece holds. */
public interface Trace {
    Trace NONE = new Trace() {};

    /** The row is a table's column labels. */
    default void labels(Row row, String table) {}

    /** The span is in a table's body. The column is empty for one that the reader does not know. */
    default void cell(int page, Span span, String table, String column) {}

    /** The row is no row of a table but another known part, such as a heading or a total. */
    default void part(Row row, String name) {}

    /** The row was reported as a problem, since nothing could be made of it. */
    default void unread(Row row) {}
}
