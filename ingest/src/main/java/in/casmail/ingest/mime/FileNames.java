package in.casmail.ingest.mime;

import java.util.Optional;
import java.util.regex.Pattern;

/** The names of attachments. */
public final class FileNames {
    /** Direction controls go too: they can make "fdp.exe" read as "exe.pdf". */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069]");

    private static final int MAX_CHARACTERS = 255;

    private FileNames() {}

    static Optional<String> of(Headers part) {
        return part.content("Content-Disposition")
                .text("filename")
                .or(() -> part.content("Content-Type").text("name"))
                .flatMap(FileNames::cleaned);
    }

    /** Without its path and its control characters. Empty if nothing is left. */
    public static Optional<String> cleaned(String name) {
        String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        String clean = CONTROLS.matcher(last).replaceAll("").strip();
        int excess = Math.max(0, clean.codePointCount(0, clean.length()) - MAX_CHARACTERS);
        // The end of an overlong name is kept, for its extension.
        return clean.isEmpty() ? Optional.empty() : Optional.of(clean.substring(clean.offsetByCodePoints(0, excess)));
    }
}
