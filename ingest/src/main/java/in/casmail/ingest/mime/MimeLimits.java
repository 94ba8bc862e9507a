package in.casmail.ingest.mime;

/**
 * How intricate one mail may be, together with the mails attached to it.
 *
 * @param depth how many multiparts, attached mails and {@code winmail.dat} files may lie around a part
 */
public record MimeLimits(int depth, int parts, int pdfs) {}
