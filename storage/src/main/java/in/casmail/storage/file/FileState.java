package in.casmail.storage.file;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What came of a file's parse and its checks. Three columns hold it. */
public enum FileState {
    PENDING(ParseStatus.PENDING),
    OK(ParseStatus.PARSED),

    /** A mismatch whose holdings the statement's totals prove. */
    HOLDINGS_ONLY(ParseStatus.PARSED),

    MISMATCH(ParseStatus.PARSED),
    LOCKED(ParseStatus.PASSWORD_REQUIRED),
    FAILED(ParseStatus.FAILED);

    private final ParseStatus parseStatus;

    FileState(ParseStatus parseStatus) {
        this.parseStatus = parseStatus;
    }

    public static FileState parsed(boolean reconciled, boolean holdingsOk) {
        if (reconciled) {
            return OK;
        }
        return holdingsOk ? HOLDINGS_ONLY : MISMATCH;
    }

    public static FileState read(ResultSet row) throws SQLException {
        return switch (ParseStatus.valueOf(row.getString("parse_status"))) {
            case PENDING -> PENDING;
            case PARSED -> parsed(row.getBoolean("reconciled"), row.getBoolean("holdings_only"));
            case PASSWORD_REQUIRED -> LOCKED;
            case FAILED -> FAILED;
        };
    }

    /** In SQL, for the table {@code files} named {@code f}. */
    public String condition() {
        return "f.parse_status = '%s' AND f.reconciled = %s AND f.holdings_only = %s"
                .formatted(parseStatus, this == OK, this == HOLDINGS_ONLY);
    }

    public ParseStatus parseStatus() {
        return parseStatus;
    }

    /** As the API words it. */
    public String parseLabel() {
        return parseStatus.name().toLowerCase(Locale.ROOT);
    }

    /** Null unless parsed. */
    public @Nullable String reconciliationLabel() {
        return label(this == OK);
    }

    /** Null unless parsed. */
    public @Nullable String holdingsLabel() {
        return label(this == OK || this == HOLDINGS_ONLY);
    }

    private @Nullable String label(boolean holds) {
        if (parseStatus != ParseStatus.PARSED) {
            return null;
        }
        return holds ? "ok" : "mismatch";
    }
}
