/** Takes a mail apart into its headers, texts, attached mails and PDFs. */
@NullMarked
package in.casmail.ingest.mime;

import org.jspecify.annotations.NullMarked;
