package in.casmail.app.cli.parse;

/** How a run ends. The codes are documented, so they never change. */
public enum ExitStatus {
    OK(0),
    OUTPUT_FAILED(1),
    MISMATCH(3),
    LOCKED(4),
    UNREADABLE(5);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    public ExitStatus orWorse(ExitStatus other) {
        return other.code > code ? other : this;
    }
}
