package in.casmail.parser.internal.pdf;

import java.util.Arrays;

/** The operators of a content stream (ISO 32000-1, annex A), each with the count of numbers that it needs here. */
enum Operator {
    SAVE(0, "q"),
    RESTORE(0, "Q"),
    TRANSFORM(6, "cm"),
    NAMED_STATE(0, "gs"),
    DRAW_OBJECT(0, "Do"),
    INLINE_IMAGE(0, "BI"),
    BEGIN_MARK(0, "BMC BDC"),
    END_MARK(0, "EMC"),
    BEGIN_TEXT(0, "BT"),
    FONT(1, "Tf"),
    CHARACTER_SPACING(1, "Tc"),
    WORD_SPACING(1, "Tw"),
    HORIZONTAL_SCALE(1, "Tz"),
    LEADING(1, "TL"),
    RENDERING_MODE(1, "Tr"),
    RISE(1, "Ts"),
    TEXT_MATRIX(6, "Tm"),
    MOVE_TEXT(2, "Td"),
    MOVE_TEXT_SETTING_LEADING(2, "TD"),
    NEXT_LINE(0, "T*"),
    SHOW(0, "Tj TJ"),
    SHOW_ON_NEXT_LINE(0, "'"),
    SHOW_WITH_SPACING(2, "\""),
    MOVE(2, "m"),
    LINE(2, "l"),
    CURVE(4, "c v y"),
    CLOSE_PATH(0, "h"),
    RECTANGLE(4, "re"),
    CLIP(0, "W W*"),
    PAINT(0, "S f F f* B B*"),
    CLOSE_AND_PAINT(0, "s b b*"),
    DISCARD_PATH(0, "n"),
    /** Colour, the look of lines and the like, which move no text. */
    IGNORED(0, "ET w J j M d ri i CS cs SC SCN sc scn G g RG rg K k sh MP DP BX EX"),
    UNKNOWN(0, "");

    private static final int SLOT_BITS = 9;
    private static final int SLOTS = 1 << SLOT_BITS;
    private static final Operator[] BY_SLOT = new Operator[SLOTS];
    private static final int[] CODE_BY_SLOT = new int[SLOTS];

    static {
        Arrays.fill(BY_SLOT, UNKNOWN);
        for (Operator operator : values()) {
            for (String spelling : operator.spellings.split(" ", -1)) {
                int code = 0;
                for (int index = 0; index < spelling.length(); index++) {
                    code = code << 8 | spelling.charAt(index);
                }
                int slot = slotOf(code);
                BY_SLOT[slot] = operator;
                CODE_BY_SLOT[slot] = code;
            }
        }
    }

    private final int numbers;
    private final String spellings;

    Operator(int numbers, String spellings) {
        this.numbers = numbers;
        this.spellings = spellings;
    }

    /** The operator whose letters, a byte each, make up the code. */
    static Operator of(int code) {
        return BY_SLOT[slotOf(code)];
    }

    int numbers() {
        return numbers;
    }

    /** The code's slot in the hash table, or else the free one where it would go. */
    private static int slotOf(int code) {
        int slot = (code * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
        while (CODE_BY_SLOT[slot] != code && CODE_BY_SLOT[slot] != 0) {
            slot = (slot + 1) % SLOTS;
        }
        return slot;
    }
}
