package in.casmail.storage.file;

import org.jspecify.annotations.Nullable;

/**
 * What is known of a PDF when it arrives.
 *
 * @param originalFilename null when the attachment had no name
 * @param casType the issuer that sent it, in lower case
 * @param senderEmail empty for an upload
 * @param verification {@code dkim}, {@code header}, {@code body} or {@code upload}
 * @param sha256 in lower-case hex
 */
public record PdfFacts(
        @Nullable String originalFilename,
        String casType,
        String senderEmail,
        String verification,
        String sha256,
        long size) {}
