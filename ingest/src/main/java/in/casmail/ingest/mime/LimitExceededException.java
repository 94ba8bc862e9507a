package in.casmail.ingest.mime;

/** A mail is past a limit. The message names it, in words for the sender. */
public final class LimitExceededException extends Exception {
    private static final long serialVersionUID = 1;

    LimitExceededException(String message) {
        super(message);
    }
}
