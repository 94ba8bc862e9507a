package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What an attachment is. A PDF is known by its bytes alone, once all that can show its mark early is ruled out. */
enum FileKind {
    MAIL,
    TNEF,
    PDF,
    OTHER;

    /** How many of a file's first bytes decide. */
    static final int HEAD_BYTES = 1024;

    private static final Set<String> MAIL_TYPES = Set.of("message/rfc822", "message/global");
    private static final String TNEF_SIGNATURE = "x\u009F>\"";
    private static final List<String> UNOPENED_SIGNATURES = List.of(
            "PK", // ZIP
            "Rar!",
            "7z\u00BC\u00AF",
            "\u001F\u008B", // gzip
            "\u00D0\u00CF\u0011\u00E0", // Outlook .msg, and old Office files
            "\u0089PNG",
            "\u00FF\u00D8\u00FF", // JPEG
            "GIF8");

    static FileKind of(String mediaType, String fileName, byte[] head) {
        String start = new String(head, ISO_8859_1);
        String name = fileName.toLowerCase(Locale.ROOT);
        if (MAIL_TYPES.contains(mediaType) || name.endsWith(".eml")) {
            return MAIL;
        }
        if (start.startsWith(TNEF_SIGNATURE)) {
            return TNEF;
        }
        if (name.endsWith(".msg") || UNOPENED_SIGNATURES.stream().anyMatch(start::startsWith)) {
            return OTHER;
        }
        return start.contains("%PDF-") ? PDF : OTHER;
    }
}
