package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Form;
import in.casmail.parser.internal.text.Registrars;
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

    private static final Pattern REGISTRAR = Pattern.compile("(?i)(?:Registrar|RTA)\\s*:(.*)");
    private static final Pattern NOMINEE = Pattern.compile("(?i)(Nominee\\s*(?:Name\\s*)?\\d*)\\s*:");
    private static final Pattern SCHEME_CODE = Pattern.compile("[A-Z0-9][A-Z0-9 ]*-");

    /** Starts a line about something else. A scheme's name may have a colon too, but then its annotations follow. */
    private static final Pattern OTHER_LABEL = Pattern.compile(
            "(?i)(?!" + NOMINEE.pattern() + "|.*\\b(?:ISIN|Advis[oe]r)\\b)[A-Z][A-Z/. -]{1,30}\\d?\\s*:");

    SchemeHeader {
        registrar = Registrars.named(registrar);
    }

    /** A line under a label that is not known is left out. Beside a missing part it may be that part, and is reported. */
    static SchemeHeader parse(FolioLine folio, List<Line> lines, Audit audit) {
        // The registrar has a box of its own, which wraps by itself beside the scheme's lines.
        Span label = registrarLabel(lines);
        List<Span> registrar = new ArrayList<>();
        List<Line> holder = new ArrayList<>();
        List<Line> title = new ArrayList<>();
        List<Line> nominees = new ArrayList<>();
        List<Line> unknown = new ArrayList<>();
        List<Line> part = holder;
        for (Line whole : lines) {
            boolean atNominees =
                    !nominees.isEmpty() || NOMINEE.matcher(whole.text()).lookingAt();
            Line line = label == null || atNominees ? whole : withoutBoxOf(label, whole, registrar);
            if (line == null) {
                continue;
            }
            if (NOMINEE.matcher(line.text()).lookingAt()) {
                part = nominees;
            } else if (title.isEmpty() && !atNominees && startsTitle(line.first(), label)) {
                part = title;
            } else if (OTHER_LABEL.matcher(line.text()).lookingAt()) {
                part = unknown;
            }
            part.add(line);
        }
        String where = "Folio " + folio.number();
        if (label == null && !title.isEmpty()) {
            audit.problem(
                    title.get(0).page(),
                    where,
                    "a registrar beside the scheme",
                    title.get(0).text());
        }
        if (!unknown.isEmpty() && (holder.isEmpty() || nominees.isEmpty())) {
            Line line = unknown.get(0);
            audit.aside().problem(line.page(), where, "a holder and nominees", line.text());
        }
        return new SchemeHeader(
                folio,
                Text.orNull(Text.join(" ", textsOf(holder))),
                SchemeTitle.parse(textsOf(title)),
                Text.find(REGISTRAR, Span.textOf(registrar)),
                filledSlots(nominees));
    }

    /** Whether the lines are a scheme's header at all, and not prose that began like a folio line. */
    static boolean isAmong(List<Line> lines) {
        return registrarLabel(lines) != null;
    }

    /** Moves what stands in the label's box out of the line. Null when nothing is left. */
    private static @Nullable Line withoutBoxOf(Span label, Line line, List<Span> box) {
        List<Span> rest = new ArrayList<>();
        for (Span span : line.spans()) {
            boolean inBox = span.right() > label.left() && span.left() > label.left() - 2 * label.size();
            (inBox ? box : rest).add(span);
        }
        return rest.isEmpty() ? null : new Line(line.page(), rest);
    }

    private static List<String> textsOf(List<Line> lines) {
        return lines.stream().map(Line::text).toList();
    }

    private static List<String> filledSlots(List<Line> lines) {
        Map<String, String> slots = Form.read(lines, NOMINEE);
        slots.remove(Form.UNKNOWN);
        return slots.values().stream().filter(name -> !name.isEmpty()).toList();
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
