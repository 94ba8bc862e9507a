package in.casmail.storage.file;

/** How far a file's parse got. A pending file is not yet published. */
public enum ParseStatus {
    PENDING,
    PARSED,
    PASSWORD_REQUIRED,
    FAILED;

    /** Whether a parse, perhaps with another password, may still change it. */
    public boolean isOpen() {
        return this == PENDING || this == PASSWORD_REQUIRED;
    }
}
