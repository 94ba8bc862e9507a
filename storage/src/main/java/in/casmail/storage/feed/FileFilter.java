package in.casmail.storage.feed;

import in.casmail.storage.file.FileState;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What listed files must have. A null allows any; {@code forwardedBy} matches in any case. */
public record FileFilter(
        @Nullable String reference, @Nullable String forwardedBy, Set<FileState> states) {
    public static final FileFilter NONE = new FileFilter(null, null, Set.of(FileState.values()));
}
