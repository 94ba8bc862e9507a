package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.table.Header;
import in.casmail.parser.internal.table.Layout;

/** What follows the investor block, fed line by line without titles, labels and page numbers. */
interface Body {
    /** The table whose labels head each page. */
    Layout layout();

    void useColumns(Header header);

    void read(Line line);

    void finish(int lastPage);

    /** The page on which the schemes end. Only prose comes after it. */
    int lastPageOfSchemes();
}
