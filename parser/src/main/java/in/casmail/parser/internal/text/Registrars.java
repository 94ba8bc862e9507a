package in.casmail.parser.internal.text;

import org.jspecify.annotations.Nullable;

/** Gives CAMS and KFintech one name each, however a statement spells them. Other registrars stay as printed. */
public final class Registrars {
    private Registrars() {}

    public static @Nullable String named(@Nullable String printed) {
        String key = printed == null ? "" : Text.key(printed);
        if (key.startsWith("kfin")) {
            return "KFINTECH";
        }
        return key.equals("cams") ? "CAMS" : printed;
    }
}
