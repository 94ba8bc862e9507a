package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.table.Form;
import in.casmail.parser.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines from a folio line to the opening balance: holder, scheme, registrar and nominees. */
record SchemeHeader(
        FolioLine folio,
        @Nullable String holder,
        SchemeTitle title,
        @Nullable String registrar,
        List<String> nominees) {

    private static final Pattern REGISTRAR = Pattern.compile("(?i)Registrar\\s*:(.*)");
    private static final Pattern NOMINEE = Pattern.compile("(?i)(Nominee\\s*\\d+)\\s*:");
    private static final Pattern SCHEME_CODE = Pattern.compile("[A-Z0-9][A-Z0-9 ]*-");

    static SchemeHeader parse(FolioLine folio, List<Line> lines) {
        int firstNominee = 0;
        while (firstNominee < lines.size()
                && !NOMINEE.matcher(lines.get(firstNominee).text()).lookingAt()) {
            firstNominee++;
        }
        Map<String, String> slots = Form.read(lines.subList(firstNominee, lines.size()), NOMINEE);
        slots.remove(Form.UNKNOWN);
        List<String> nominees = new ArrayList<>(slots.values());
        nominees.removeIf(String::isEmpty);

        // The registrar has a box of its own, which wraps by itself beside the scheme's lines.
        List<Line> upper = lines.subList(0, firstNominee);
        Span label = registrarLabel(upper);
        List<Span> registrar = new ArrayList<>();
        List<String> holder = new ArrayList<>();
        List<String> title = new ArrayList<>();
        for (Line line : upper) {
            List<Span> left = new ArrayList<>();
            for (Span span : line.spans()) {
                (label != null && isInBoxOf(label, span) ? registrar : left).add(span);
            }
            if (!left.isEmpty()) {
                (title.isEmpty() && !startsTitle(left.get(0), label) ? holder : title).add(Span.textOf(left));
            }
        }
        return new SchemeHeader(
                folio,
                Text.orNull(Text.join(" ", holder)),
                SchemeTitle.parse(title),
                Text.find(REGISTRAR, Span.textOf(registrar)),
                nominees);
    }

    /** Whether the lines are a scheme's header at all, and not prose that began like a folio line. */
    static boolean isAmong(List<Line> lines) {
        return registrarLabel(lines) != null;
    }

    private static boolean isInBoxOf(Span label, Span span) {
        return span.right() > label.left() && span.left() > label.left() - 2 * label.size();
    }

    private static @Nullable Span registrarLabel(List<Line> lines) {
        for (Line line : lines) {
            for (Span span : line.spans()) {
                if (REGISTRAR.matcher(span.text()).matches()) {
                    return span;
                }
            }
        }
        return null;
    }

    /** A holder's name may have a hyphen too, so the registrar beside the scheme is the surer sign. */
    private static boolean startsTitle(Span span, @Nullable Span registrar) {
        if (registrar == null) {
            return SCHEME_CODE.matcher(span.text()).lookingAt();
        }
        return Math.abs(span.y() - registrar.y()) < 0.7 * registrar.size();
    }
}
