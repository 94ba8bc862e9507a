package in.casmail.ingest.mime;

import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.spool.SpooledBytes;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A mail taken apart: itself and each mail attached to it at any depth, and their files, all in the mail's order. */
public record MailContents(List<Mail> mails, List<Pdf> pdfs, List<Unopened> unopened) {
    /**
     * A PDF, and the innermost mail that contains it.
     *
     * @param bytes one and the same object for all copies of the same bytes
     */
    public record Pdf(Mail mail, Optional<String> fileName, SpooledBytes bytes) {}

    /** The result can be used for as long as the scope is open. */
    public static MailContents of(SpooledBytes mail, MimeLimits limits, Spool.Scope scope)
            throws IOException, LimitExceededException {
        return new MimeWalk(limits, scope).through(mail);
    }

    public Mail outer() {
        return mails.get(0);
    }
}
