package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Holder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads holders printed as {@code NAME (PAN: ABCDE1234F)}, whose names may wrap. */
public final class Holders {
    private static final Pattern PAN_IN_BRACKETS = Pattern.compile("(?i)\\(\\s*PAN\\b([^)]*)\\)");
    private static final Pattern PAN = Pattern.compile("(?<![A-Za-z0-9*])([A-Z0-9*]{10})(?![A-Za-z0-9*])");

    private Holders() {}

    public static List<Holder> parse(List<String> lines) {
        String text = Text.unwrap(lines);
        List<Holder> holders = new ArrayList<>();
        int from = 0;
        for (Matcher bracket = PAN_IN_BRACKETS.matcher(text); bracket.find(); from = bracket.end()) {
            holders.add(
                    new Holder(Text.orNull(text.substring(from, bracket.start())), Text.find(PAN, bracket.group(1))));
        }
        String withoutPan = Text.orNull(text.substring(from));
        if (withoutPan != null) {
            holders.add(new Holder(withoutPan, null));
        }
        return holders;
    }
}
