package in.casmail.parser.internal.pdf;

/**
 * What the glyphs of one text-showing operator share.
 *
 * @param turns how many quarter turns to the left the text runs, or {@link #SLANTED}
 * @param y its baseline on the page, when it is upright
 * @param textObject counts the page's {@code BT} operators
 */
record Run(int turns, double y, double size, boolean layered, int textObject, Box clip) {
    static final int UPRIGHT = 0;
    static final int SLANTED = 4;
}
