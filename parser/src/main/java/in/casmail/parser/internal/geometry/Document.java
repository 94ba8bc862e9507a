package in.casmail.parser.internal.geometry;

/** Pages that are read on demand, so that none has to stay in memory. */
public interface Document {
    int pageCount();

    /** The page with this number, counted from 1. */
    Page page(int number);
}
