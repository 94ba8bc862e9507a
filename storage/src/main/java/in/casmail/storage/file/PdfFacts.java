package in.casmail.storage.file;

import org.jspecify.annotations.Nullable;

/**
 * What a mail says of one of its PDFs.
 *
 * @param originalFilename null when the attachment had no name
 * @param casType the issuer that sent it, in lower case
 * @param verification {@code dkim}, {@code header} or {@code body}
 * @param sha256 in lower-case hex
 */
public record PdfFacts(
        @Nullable String originalFilename,
        String casType,
        String senderEmail,
        String verification,
        String sha256,
        long size) {}
