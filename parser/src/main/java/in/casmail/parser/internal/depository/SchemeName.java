package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A scheme's name as the depositories print it, after the registrar's code for it and a dash. */
public record SchemeName(@Nullable String code, @Nullable String name) {
    private static final Pattern CODE_AND_NAME = Pattern.compile("(\\S+|[A-Z0-9 ]{1,12}) - (.*)");

    public static SchemeName of(@Nullable String title) {
        Matcher coded = CODE_AND_NAME.matcher(title == null ? "" : title);
        return coded.matches()
                ? new SchemeName(coded.group(1), Text.orNull(coded.group(2)))
                : new SchemeName(null, Text.orNull(title));
    }
}
