package in.casmail.storage.file;

import in.casmail.storage.blob.Content;
import java.util.List;

/**
 * A mail that passed every check, with the PDFs to keep, in order.
 *
 * @param fingerprint a hash that is the same for a sender's retry of this mail, and for no other mail
 */
public record IncomingMail(String fingerprint, String forwardedBy, List<Pdf> pdfs) {
    /** One attachment. */
    public record Pdf(PdfFacts facts, Content content) {}
}
