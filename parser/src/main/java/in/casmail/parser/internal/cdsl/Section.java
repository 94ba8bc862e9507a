package in.casmail.parser.internal.cdsl;

/** A demat account, a group's folios or an NPS account. They share bands and total rows, which belong to the open one. */
interface Section {
    Section NONE = landmark -> false;

    /** Reads the next row, which is this landmark, and those that go with it; false if it is not the section's. */
    boolean read(Landmark landmark);
}
