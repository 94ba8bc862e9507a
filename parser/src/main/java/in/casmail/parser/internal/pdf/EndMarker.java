package in.casmail.parser.internal.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.apache.pdfbox.io.RandomAccessRead;

/** Finds a file's last {@code %%EOF}. Mail gateways pad files, and PDFBox by itself looks in only the last 2 KiB. */
final class EndMarker {
    private static final String MARKER = "%%EOF";
    private static final int BLOCK = 16 << 10;

    /** PDFBox reads the whole range into memory. */
    private static final int FURTHEST = 32 << 20;

    /** Room for the {@code startxref} line before the marker. */
    private static final int TRAILER = 1 << 10;

    private EndMarker() {}

    /** How many bytes at the end of the file PDFBox has to search. */
    static int range(RandomAccessRead source) throws IOException {
        long length = source.length();
        for (int fromEnd = BLOCK; fromEnd <= FURTHEST && fromEnd - BLOCK < length; fromEnd += BLOCK) {
            source.seek(Math.max(length - fromEnd, 0));
            // A little more than a block, for a marker that lies across two.
            byte[] block = new byte[Math.min(BLOCK + MARKER.length(), source.available())];
            source.readFully(block);
            if (new String(block, ISO_8859_1).contains(MARKER)) {
                return fromEnd + TRAILER;
            }
        }
        return BLOCK;
    }
}
