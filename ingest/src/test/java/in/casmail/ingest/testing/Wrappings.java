package in.casmail.ingest.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeUtility;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;

/** Writes uuencode, and S/MIME's opaque signature. */
public final class Wrappings {
    /** An object identifier in hexadecimal, but for its last byte. */
    public static final String PKCS7 = "06092a864886f70d0107";

    private Wrappings() {}

    public static String uuencoded(String name, byte[] file) throws IOException, MessagingException {
        var text = new ByteArrayOutputStream();
        try (OutputStream encoder = MimeUtility.encode(text, "uuencode", name)) {
            encoder.write(file);
        }
        return text.toString(ISO_8859_1);
    }

    /** With no signers, which casmail does not look at. Without definite lengths, the content comes in nested pieces. */
    public static byte[] signed(byte[] content, boolean definite) {
        String hex = HexFormat.of().formatHex(content);
        String octets = definite
                ? element("04", hex, true)
                : element(
                        "24",
                        element("04", hex.substring(0, 6), true)
                                + element("24", element("04", hex.substring(6), true), true),
                        false);
        String algorithms = element("31", element("30", "0609608648016503040201", definite), definite);
        String encapsulated = element("30", PKCS7 + "01" + element("a0", octets, definite), definite);
        String signedData = element("30", "020101" + algorithms + encapsulated + "3100", definite);
        return HexFormat.of().parseHex(element("30", PKCS7 + "02" + element("a0", signedData, definite), definite));
    }

    private static String element(String tag, String hex, boolean definite) {
        return definite ? "%s82%04x%s".formatted(tag, hex.length() / 2, hex) : tag + "80" + hex + "0000";
    }
}
