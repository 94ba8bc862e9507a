package in.casmail.storage.file;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/**
 * One PDF of an accepted mail. Its id is also its key in the blob store.
 *
 * @param receivedAt its place for the cursor; null until it is published
 * @param expiresAt when it or its address ends, whichever is first; null until it is published
 * @param summary the unified {@code summary} as JSON; null unless parsed
 * @param keptByDays whether its address has {@code keepDays}
 */
public record StoredFile(
        String id,
        String addressId,
        String mailId,
        String forwardedBy,
        PdfFacts facts,
        Instant acceptedAt,
        @Nullable Instant receivedAt,
        @Nullable Instant expiresAt,
        FileState state,
        @Nullable String parseError,
        @Nullable String summary,
        boolean keptByDays) {

    public ParseStatus parseStatus() {
        return state.parseStatus();
    }

    /** Whether it is parsed and all the statement's own checks hold. */
    public boolean reconciled() {
        return state == FileState.OK;
    }

    public LocalDate messageDate() {
        return LocalDate.ofInstant(acceptedAt, ZoneOffset.UTC);
    }

    /** The name under which it is downloaded. Nothing in it comes from the mail. */
    public String filename() {
        return facts.casType() + "_" + messageDate().format(DateTimeFormatter.BASIC_ISO_DATE) + "_" + id + ".pdf";
    }
}
