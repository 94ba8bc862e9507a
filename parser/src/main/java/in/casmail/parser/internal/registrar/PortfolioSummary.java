package in.casmail.parser.internal.registrar;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Scheme;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The table on the first page of a detailed statement: cost and value for each fund house, then a total. */
final class PortfolioSummary {
    private static final String WHERE = "Portfolio summary";
    private static final Set<String> LABEL_WORDS =
            Set.of("mutual", "fund", "cost", "market", "value", "inr", "including", "sif");

    private record Entry(int page, String name, List<BigDecimal> figures) {}

    private final List<Entry> houses = new ArrayList<>();
    private @Nullable Entry total;
    private boolean open;

    /** At its title, or at its labels should the title change. */
    static boolean startsAt(Line line) {
        String key = line.key();
        return key.equals("portfoliosummary")
                || (key.contains("marketvalue") && LABEL_WORDS.containsAll(Text.words(line.text())));
    }

    /** Takes the line if it belongs to this table. */
    boolean read(Line line) {
        if (!open) {
            open = total == null && houses.isEmpty() && startsAt(line);
            return open;
        }
        List<Span> words = new ArrayList<>(line.spans());
        words.removeIf(span -> Numbers.isFigure(span.text()));
        boolean isTotal = line.key().equals("total") || line.key().equals("grandtotal");
        var entry = new Entry(line.page(), Span.textOf(words), isTotal ? Numbers.allIn(line.text()) : line.figures());
        if (FolioLine.parse(line) != null) {
            open = false;
            return false;
        }
        if (entry.figures().isEmpty()) {
            appendToLastName(line);
        } else if (isTotal) {
            total = entry;
            open = false;
        } else {
            houses.add(entry);
        }
        return true;
    }

    boolean lists(String name) {
        return houses.stream().anyMatch(house -> keyOf(house.name()).equals(keyOf(name)));
    }

    /** The schemes are by fund house, as its heading names it. */
    void check(Map<String, List<Scheme>> schemesByHouse, Audit audit) {
        Map<String, List<Scheme>> byKey = new HashMap<>();
        List<Scheme> all = new ArrayList<>();
        schemesByHouse.forEach((house, schemes) -> {
            byKey.computeIfAbsent(keyOf(house), key -> new ArrayList<>()).addAll(schemes);
            all.addAll(schemes);
        });
        List<List<Scheme>> sifs = new ArrayList<>();
        schemesByHouse.forEach((house, schemes) -> {
            if (Text.words(house).contains("sif") && !lists(house)) {
                sifs.add(schemes);
            }
        });
        for (Entry house : houses) {
            List<Scheme> schemes = covered(house, byKey.getOrDefault(keyOf(house.name()), List.of()), sifs);
            audit.require(!schemes.isEmpty(), house.page(), WHERE, "a section for " + house.name());
            if (!schemes.isEmpty()) {
                Totals.check(house.page(), WHERE + ", " + house.name(), house.figures(), schemes, audit);
            }
        }
        if (total != null) {
            Totals.checkGrand(total.page(), WHERE + ", Total", total.figures(), all, audit);
        } else if (!houses.isEmpty()) {
            audit.require(false, houses.get(0).page(), WHERE, "a total");
        }
    }

    /**
     * The column is headed "including SIF", and no statement with a specialised investment fund has been seen. So a
     * house's row may also stand over such a fund's section, where that has no row of its own.
     */
    private static List<Scheme> covered(Entry house, List<Scheme> own, List<List<Scheme>> sifs) {
        BigDecimal value = house.figures().get(house.figures().size() - 1);
        for (List<Scheme> sif : sifs) {
            List<Scheme> both = new ArrayList<>(own);
            both.addAll(sif);
            if (Sum.of(both).roundsTo(value)) {
                return both;
            }
        }
        return own;
    }

    /** The labels come before the first house, and again if the table runs on to another page. */
    private void appendToLastName(Line line) {
        Entry last = houses.isEmpty() ? null : houses.get(houses.size() - 1);
        boolean labels = last != null && last.page() != line.page() && LABEL_WORDS.containsAll(Text.words(line.text()));
        if (last != null && !labels && !startsAt(line)) {
            houses.set(
                    houses.size() - 1,
                    new Entry(last.page(), Text.join(" ", List.of(last.name(), line.text())), last.figures()));
        }
    }

    private static String keyOf(String name) {
        return Text.lettersAndDigits(name);
    }
}
