package in.casmail.storage.file;

import in.casmail.storage.event.Event;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.secret.Vault;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** Writes a parse's result to its file, inside a transaction that holds the file's address. */
final class ResultRows {
    private final Vault vault;
    private final EventLog events;

    ResultRows(Vault vault, EventLog events) {
        this.vault = vault;
        this.events = events;
    }

    private record Before(FileState state, boolean published) {}

    /** @param anew whether holdings may take the place of earlier holdings */
    void store(Handle sql, String addressId, String fileId, ParseResult result, boolean anew) {
        Before before = sql.select(
                        "SELECT parse_status, reconciled, holdings_only, received_at FROM files WHERE id = ?", fileId)
                .map((row, unused) -> new Before(FileState.read(row), row.getObject("received_at") != null))
                .findOne()
                .orElse(null);
        if (before == null
                || !replaces(result.status(), before.state().parseStatus(), anew)
                || !write(sql, fileId, result)) {
            return;
        }
        if (before.published() && (result.status() == ParseStatus.PARSED || result.state() != before.state())) {
            events.add(sql, addressId, changed(fileId, before.state(), result.state()));
        }
    }

    /** A worse result never replaces a better one, so a slower attempt with the wrong password cannot undo a right one. */
    private static boolean replaces(ParseStatus next, ParseStatus present, boolean anew) {
        return switch (present) {
            case PENDING, PASSWORD_REQUIRED -> true;
            case FAILED -> next != ParseStatus.PASSWORD_REQUIRED;
            case PARSED -> anew && next == ParseStatus.PARSED;
        };
    }

    /** False when the file is being erased. */
    private boolean write(Handle sql, String fileId, ParseResult result) {
        int changed = sql.createUpdate("""
                        UPDATE files SET parse_status = :status, parse_error = :error, summary = :summary,
                                         reconciled = :reconciled, holdings_only = :holdingsOnly
                        WHERE id = :id AND (expires_at IS NULL OR expires_at > 0)""")
                .bind("id", fileId)
                .bind("status", result.status().name())
                .bind("error", result.error())
                .bind("summary", result.summary())
                .bind("reconciled", result.state() == FileState.OK)
                .bind("holdingsOnly", result.state() == FileState.HOLDINGS_ONLY)
                .execute();
        byte[] holdings = result.gzippedHoldings();
        if (changed == 1 && holdings != null) {
            sql.execute("""
                    INSERT INTO holdings (file_id, content) VALUES (?, ?)
                    ON CONFLICT (file_id) DO UPDATE SET content = excluded.content""", fileId, vault.seal(fileId, holdings));
        }
        return changed == 1;
    }

    private static Event changed(String fileId, FileState before, FileState after) {
        String detail = "A file that was opened could not be read.";
        if (after.parseStatus() == ParseStatus.PARSED) {
            detail = before.parseStatus() == ParseStatus.PARSED ? "A file was parsed again." : "A file is now parsed.";
        }
        return Event.of("parsed", detail)
                .with("message_ids", List.of(fileId))
                .with("parse_status", after.parseLabel())
                .with("reconciliation_status", after.reconciliationLabel())
                .with("holdings_status", after.holdingsLabel());
    }
}
