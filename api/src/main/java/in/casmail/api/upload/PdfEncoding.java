package in.casmail.api.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import in.casmail.api.http.ApiException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a raw PDF from base64 by its content, since clients label neither reliably. */
public final class PdfEncoding {
    private static final int HEAD_BYTES = 1_024;
    private static final int BLOCK_BYTES = 64 * 1024;

    /** What a browser's FileReader puts in front. */
    private static final Pattern DATA_URL = Pattern.compile("data:[\\w/.+-]*;base64,");

    private PdfEncoding() {}

    public static ApiException invalidPdf(String why) {
        return new ApiException(400, "Invalid PDF file", "INVALID_PDF").detail(why);
    }

    static boolean isPdf(Path file) throws IOException {
        return head(file).contains("%PDF-");
    }

    /** Ignores white space. */
    static void decodeBase64(Path file, OutputStream out) throws IOException {
        Matcher dataUrl = DATA_URL.matcher(head(file));
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(dataUrl.lookingAt() ? dataUrl.end() : 0);
            ByteBuffer digits = ByteBuffer.allocate(BLOCK_BYTES);
            for (byte[] block = in.readNBytes(BLOCK_BYTES); block.length > 0; block = in.readNBytes(BLOCK_BYTES)) {
                for (byte character : block) {
                    if (!Character.isWhitespace(character)
                            && !digits.put(character).hasRemaining()) {
                        decodeAndClear(digits, out);
                    }
                }
            }
            decodeAndClear(digits, out);
        }
    }

    private static void decodeAndClear(ByteBuffer digits, OutputStream out) throws IOException {
        try {
            Channels.newChannel(out).write(Base64.getDecoder().decode(digits.flip()));
            digits.clear();
        } catch (IllegalArgumentException e) {
            throw invalidPdf("The file is neither a PDF nor base64.");
        }
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
        }
    }
}
