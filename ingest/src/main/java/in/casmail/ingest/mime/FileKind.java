package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What an attachment is. A PDF is known by its bytes alone, once all that can show its mark early is ruled out. */
enum FileKind {
    MAIL,
    TNEF,
    /** S/MIME's signature, which in its opaque form holds what it signs. */
    SIGNED,
    /** A MIME part with its header, as which {@code winmail.dat} keeps a body that is signed in the clear. */
    PART,
    PDF,
    ENCRYPTED,
    OUTLOOK_MSG,
    ZIP,
    OTHER;

    /** How many of a file's first bytes decide. */
    static final int HEAD_BYTES = 1024;

    private static final String PDF_MARK = "%PDF-";

    private static final Set<String> MAIL_TYPES = Set.of("message/rfc822", "message/global");
    private static final String TNEF_SIGNATURE = "x\u009F>\"";

    /** A sequence of any length, and an object identifier under PKCS. */
    private static final String CMS = "(?s)0.{1,6}\\x06.\\x2A\\x86\\x48\\x86\\xF7\\x0D\\x01";

    private static final Pattern SIGNED_DATA = Pattern.compile(CMS + "\\x07\\x02");
    private static final Pattern ENVELOPED_DATA = Pattern.compile(CMS + "(?:\\x07\\x03|\\x09\\x10\\x01\\x17)");
    private static final Pattern OFFICE_NAME = Pattern.compile("\\.(?:docx|xlsx|pptx|od[tsp])$");
    private static final List<String> OTHER_SIGNATURES = List.of(
            "PK", // An Office file is a ZIP archive too
            "Rar!",
            "7z\u00BC\u00AF",
            "\u001F\u008B", // gzip
            "\u00D0\u00CF\u0011\u00E0", // Old Office files
            "\u0089PNG",
            "\u00FF\u00D8\u00FF", // JPEG
            "GIF8");

    static FileKind of(String mediaType, String fileName, byte[] head) {
        String start = new String(head, ISO_8859_1);
        String name = fileName.toLowerCase(Locale.ROOT);
        if (startsAsPdf(head)) {
            return PDF;
        }
        if (isTnef(head)) {
            return TNEF;
        }
        if (MAIL_TYPES.contains(mediaType) || name.endsWith(".eml")) {
            return MAIL;
        }
        if (SIGNED_DATA.matcher(start).lookingAt()) {
            return SIGNED;
        }
        if (ENVELOPED_DATA.matcher(start).lookingAt() || mediaType.equals("application/pgp-encrypted")) {
            return ENCRYPTED;
        }
        if (name.endsWith(".msg") || mediaType.equals("application/vnd.ms-outlook")) {
            return OUTLOOK_MSG;
        }
        if (start.startsWith("PK") && !OFFICE_NAME.matcher(name).find()) {
            return ZIP;
        }
        if (OTHER_SIGNATURES.stream().anyMatch(start::startsWith)) {
            return OTHER;
        }
        if (mediaType.equals("multipart/signed")) {
            return PART;
        }
        return start.contains(PDF_MARK) ? PDF : OTHER;
    }

    /** No mail, archive or other wrapping starts so, whatever it is called. */
    static boolean startsAsPdf(byte[] head) {
        return new String(head, ISO_8859_1).startsWith(PDF_MARK);
    }

    static boolean isTnef(byte[] head) {
        return new String(head, ISO_8859_1).startsWith(TNEF_SIGNATURE);
    }
}
