package in.casmail.parser.property;

import in.casmail.fixtures.ledger.Dice;
import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Page;
import in.casmail.fixtures.page.Place;
import in.casmail.fixtures.page.Role;
import in.casmail.fixtures.page.Text;
import in.casmail.fixtures.page.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Invented personal data, to be drawn at a random place. In its pattern, the secrets are in square brackets, a new line
 * is a wrap, and a bar starts a text object that abuts the one before.
 *
 * @param needsRoom whether only its neighbours tell it from a statement's own words, so that it must overprint nothing
 */
record Plant(String pattern, boolean needsRoom, Way way) {
    private static final Pattern SECRET = Pattern.compile("(?<=\\[)[^]]+");
    private static final double PITCH = 1.2;
    private static final int TRIES_FOR_ROOM = 300;

    enum Way {
        PLAIN,
        TWICE,
        HIDDEN,
        TURNED
    }

    /** Where a plant was drawn: its page from 0, and the baselines of its lines. */
    record Planted(Plant plant, int page, List<Double> baselines) {}

    /** No alias starts with 0, so short numbers that do cannot become each other by chance. */
    static final List<Plant> ALL = List.of(
            anywhere("[Meenakshi] [Raghunathan]"),
            anywhere("Guardian: [VENKATESWARAN] [IYENGAR]"),
            anywhere("[Chidamba]\n[resan] [Pillai]"),
            anywhere("[José] [Fernandés]"),
            anywhere("[कविता] [देशपांडे] [९८७६५४३२१०]"),
            anywhere("Purchase via NEFT [HDFCN52025031412345] from A/c [50100987654321]"),
            anywhere("UPI/[412398765432]/[kavita].[total]@[okbank]"),
            anywhere("PAN:[QWZPK4821M] Folio No: [77120458]/[31]"),
            anywhere("[PRICE4821M] [INDRAJIT1985]"),
            anywhere("Mobile +[91] [98765] [43210]"),
            anywhere("Aadhaar [0482] [0739] [0660]"),
            anywhere("Date of Birth: [14-Aug-2019]"),
            anywhere("DOB [23.11.1984], born [5 January 1961]"),
            anywhere("Flat [402], [Sunshine] [Enclave], [Kothrud] [411038]"),
            anywhere("[total].[value]@[credit].[in]"),
            new Plant("[Yashodhara] [Bhattacharya] [9812345670]", false, Way.TWICE),
            new Plant("[Gurbaksh] [Dhillon] [9812345671]", false, Way.HIDDEN),
            new Plant("[Padmavati] [Chettiar] [9812345672] [45.6789]", false, Way.TURNED),
            withRoom("[K]. [S]. [Raghunath]"),
            withRoom("[DP] [Sharma]"),
            withRoom("[Shalini] [Date]"),
            withRoom("[May] [Bond]"),
            withRoom("[Grace] [Young] [Price]"),
            withRoom("Nominee 1: [April]"),
            withRoom("[Jonathan]\n[Price]"),
            withRoom("[An]|[and] [In]|[der]"),
            withRoom("[Sub]\u00AD\n[ash]"),
            withRoom("[credit].\n[balance]@[mail].[in]"),
            withRoom("[098]|[076]|[0543]"),
            withRoom("[7712045]\n[831]"),
            withRoom("[9812]\n[345673]"),
            withRoom("[Bal] [Krishna] [Gain]"),
            withRoom("A/c ending [4821]"),
            withRoom("Date of Birth\n[02-03-2025]"),
            withRoom("[17-Jun-1978]"));

    private static Plant anywhere(String pattern) {
        return new Plant(pattern, false, Way.PLAIN);
    }

    private static Plant withRoom(String pattern) {
        return new Plant(pattern, true, Way.PLAIN);
    }

    List<String> secrets() {
        return SECRET.matcher(pattern).results().map(MatchResult::group).toList();
    }

    /** Adds it to a page. Null when there was no room. */
    Planted drawOn(Drawing drawing, Dice dice) {
        Type type = Type.regular(dice.between(6.0, 10.0));
        List<String> lines = pattern.replaceAll("[\\[\\]]", "").lines().toList();
        double width = lines.stream().mapToDouble(type::width).max().orElseThrow();
        for (int tries = 0; tries < TRIES_FOR_ROOM; tries++) {
            int page = dice.between(0, drawing.pages().size() - 1);
            double x = dice.between(10.0, drawing.width() - width - 10);
            double y = dice.between(40.0, way == Way.TURNED ? 400 : drawing.height() - 20);
            if (!needsRoom || isFree(drawing.pages().get(page), x, x + width, y)) {
                return new Planted(this, page, draw(lines, drawing.pages().get(page), x, y, type));
            }
        }
        return null;
    }

    private List<Double> draw(List<String> lines, Page page, double x, double top, Type type) {
        List<Double> baselines = new ArrayList<>();
        for (String line : lines) {
            double y = top - baselines.size() * PITCH * type.size();
            baselines.add(y);
            // From the right, so that the pieces are not joined as they are read.
            double right = x + type.width(line.replace("|", ""));
            String[] pieces = line.split("\\|", -1);
            for (int index = pieces.length - 1; index >= 0; index--) {
                right -= type.width(pieces[index]);
                var run = new Text.Run(right, y, pieces[index], type, 1, way == Way.TURNED);
                add(run, page);
                if (way == Way.TWICE) {
                    add(run.moved(type.size(), 0), page);
                }
            }
        }
        return baselines;
    }

    private void add(Text.Run run, Page page) {
        Text.Layer layer = way == Way.HIDDEN ? Text.Layer.HINDI : Text.Layer.NONE;
        page.texts().add(new Text(List.of(run), Role.TEXT, layer, new Place(0, 0, 0), run.x()));
    }

    private static boolean isFree(Page page, double left, double right, double y) {
        return page.texts().stream()
                .flatMap(text -> text.runs().stream())
                .noneMatch(run -> Math.abs(run.y() - y) < 6
                        || (run.y() < y + 25
                                && run.y() > y - 35
                                && run.x() < right + 20
                                && run.x() + run.type().width(run.text()) > left - 20));
    }
}
