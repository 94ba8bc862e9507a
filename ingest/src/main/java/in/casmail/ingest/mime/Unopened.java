package in.casmail.ingest.mime;

import java.util.Optional;

/** A file that may hold the statement but is not opened, so a refusal has to name it. */
public record Unopened(Kind kind, Optional<String> fileName) {
    /** The likeliest reason for a refusal comes first. */
    public enum Kind {
        ENCRYPTED,
        OUTLOOK_MSG,
        ZIP
    }
}
