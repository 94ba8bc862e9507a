package in.casmail.parser.internal.pdf;

import java.util.Arrays;

/** The content-stream operators that bear on text and rules. Colour, clipping and the rest are {@link #OTHER}. */
enum Operator {
    SAVE("q"),
    RESTORE("Q"),
    TRANSFORM("cm"),
    DRAW_OBJECT("Do"),
    IMAGE_DATA("ID"),
    BEGIN_MARK("BMC", "BDC"),
    END_MARK("EMC"),
    BEGIN_TEXT("BT"),
    FONT("Tf"),
    CHARACTER_SPACING("Tc"),
    WORD_SPACING("Tw"),
    HORIZONTAL_SCALE("Tz"),
    LEADING("TL"),
    RENDERING_MODE("Tr"),
    TEXT_MATRIX("Tm"),
    MOVE_TEXT("Td"),
    MOVE_TEXT_SETTING_LEADING("TD"),
    NEXT_LINE("T*"),
    SHOW("Tj", "TJ"),
    SHOW_ON_NEXT_LINE("'"),
    SHOW_WITH_SPACING("\""),
    MOVE("m"),
    LINE("l"),
    CURVE("c", "v", "y"),
    RECTANGLE("re"),
    PAINT("S", "s", "f", "F", "f*", "B", "B*", "b", "b*"),
    DISCARD_PATH("n"),
    OTHER();

    /** A table size under which no two of the operators above collide. */
    private static final int SLOTS = 212;

    private static final Operator[] BY_SLOT = new Operator[SLOTS];
    private static final int[] CODE_BY_SLOT = new int[SLOTS];

    static {
        Arrays.fill(BY_SLOT, OTHER);
        for (Operator operator : values()) {
            for (String spelling : operator.spellings.split(" ", -1)) {
                int code = 0;
                for (int index = 0; index < spelling.length(); index++) {
                    code = code << 8 | spelling.charAt(index);
                }
                BY_SLOT[code % SLOTS] = operator;
                CODE_BY_SLOT[code % SLOTS] = code;
            }
        }
    }

    private final String spellings;

    Operator(String... spellings) {
        this.spellings = String.join(" ", spellings);
    }

    /** The operator whose letters, a byte each, make up the code. */
    static Operator of(int code) {
        return CODE_BY_SLOT[code % SLOTS] == code ? BY_SLOT[code % SLOTS] : OTHER;
    }
}
