package in.casmail.parser.property;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import in.casmail.fixtures.ledger.Dice;
import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Page;
import in.casmail.fixtures.page.Role;
import in.casmail.fixtures.page.Style;
import in.casmail.fixtures.page.Text;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseLimits;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.Redaction;
import in.casmail.parser.Redactor;
import in.casmail.parser.StatementJson;
import in.casmail.parser.internal.PdfSource;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.pdf.PdfFile;
import in.casmail.parser.model.Issuer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The two promises of a redacted copy: it gives nobody away, and it fails as the original does. */
class RedactionTest {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

    /** Anything shorter may be an alias, or a figure, by chance. It is looked for only where it was planted. */
    private static final Pattern TELLING = Pattern.compile("(?!.*xxx|balance).{8,}|\\D{7,}(?<!balance)");

    private static final List<String> PERSONAL_FIELDS = List.of(
            "nominees", "life_assured", "pan", "cas_id", "folio_number", "client_id", "dp_id", "pran", "policy_number");
    private static final List<String> FACTS = List.of(
            "status",
            "holdings",
            "checks",
            "page",
            "issuer",
            "isin",
            "units",
            "value",
            "total_value",
            "nav",
            "cost",
            "date",
            "type",
            "amount",
            "balance",
            "dividend_rate",
            "maturity_date",
            "sum_assured",
            "premium_amount");
    private static final Set<String> KEYS_OF_A_COPY =
            Set.of(("Size Root Type Pages Count Kids Parent MediaBox Resources "
                            + "Contents Filter Length Font F Subtype BaseFont Encoding FirstChar LastChar Widths ToUnicode")
                    .split(" ", -1));

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource(Issuer.class)
    void nothingPersonalIsLeftOfAStatementThatIsReadOrRefused(Issuer issuer) throws IOException {
        for (long seed : Specimen.seeds(4).toArray()) {
            Drawing drawing = editable(Specimen.random(issuer, seed).drawing());
            List<String> secrets = new ArrayList<>(ownSecretsOf(json(parse(drawing.toPdf(null)))));
            assertThat(secrets).isNotEmpty();
            var dice = new Dice(seed);
            boolean refused = seed % 2 == 1;
            if (refused) {
                drawing.pages().forEach(page -> page.texts().removeIf(RedactionTest::tellsTheIssuer));
            }
            List<Plant.Planted> planted = Plant.ALL.stream()
                    .map(plant -> plant.drawOn(drawing, dice))
                    .filter(Objects::nonNull)
                    .toList();
            planted.forEach(each -> each.plant().secrets().forEach(secret -> secrets.addAll(words(secret))));
            secrets.removeIf(secret -> !TELLING.matcher(secret).matches());
            byte[] pdf = drawing.toPdf(null);

            redact(pdf);

            OtherReader copy = OtherReader.of(Files.readAllBytes(copy()));
            String which = issuer + " " + seed;
            assertThat(!refused || parse(pdf) instanceof ParseOutcome.Unreadable)
                    .as(which)
                    .isTrue();
            assertThat(copy.keys).as(which).isSubsetOf(KEYS_OF_A_COPY);
            Set<String> left = copy.shown.stream()
                    .flatMap(shown -> words(shown.text()).stream())
                    .collect(Collectors.toSet());
            String bytes = copy.bytes.toString().toLowerCase(Locale.ROOT);
            assertThat(secrets).as(which).noneMatch(secret -> left.contains(secret) || bytes.contains(secret));
            planted.forEach(each -> assertMasked(each, copy, which));
        }
    }

    @ParameterizedTest
    @EnumSource(Issuer.class)
    void aCopyParsesAsItsOriginalDoesWithItsTextInTheSameBoxes(Issuer issuer) throws IOException {
        for (long seed : Specimen.seeds(6).toArray()) {
            Drawing drawing = Specimen.random(issuer, seed).drawing();
            byte[] pdf = (seed % 3 == 0 ? drawing : damaged(drawing, new Dice(seed))).toPdf(null);

            Redaction.Written written = redact(pdf);

            byte[] copy = Files.readAllBytes(copy());
            String which = issuer + " " + seed;
            assertThat(factsOf(parse(copy))).as(which).isEqualTo(factsOf(parse(pdf)));
            assertThat(written.differences()).as(which).isEmpty();
            assertSameBoxes(spansOf(pdf), spansOf(copy), which);
        }
    }

    private static void assertMasked(Plant.Planted planted, OtherReader copy, String which) {
        List<String> there = copy.shown.stream()
                .filter(shown -> shown.page() == planted.page())
                .filter(shown -> planted.baselines().stream().anyMatch(y -> Math.abs(y - shown.y()) < 0.02))
                .map(shown -> shown.text().toString())
                .toList();
        Plant plant = planted.plant();
        if (plant.way() == Plant.Way.HIDDEN || plant.way() == Plant.Way.TURNED) {
            return;
        }
        // What overprints other text may be taken for its echo, and left out.
        if (plant.needsRoom()) {
            assertThat(there).as(which + " " + plant).isNotEmpty();
        }
        for (String secret : plant.secrets()) {
            // Of two initials or two short numbers, each may become the other.
            if (secret.length() > 2 || secret.equals("DP") || secret.equals("An") || secret.equals("In")) {
                assertThat(there.stream().filter(text -> plant.needsRoom() || hasShapeOf(text, plant)))
                        .as(which + " " + plant)
                        .noneMatch(
                                text -> Pattern.compile("(?<![\\p{L}\\d])" + Pattern.quote(secret) + "(?![\\p{L}\\d])")
                                        .matcher(text)
                                        .find());
            }
        }
    }

    /** A plant may share its baseline with the statement's own text. */
    private static boolean hasShapeOf(String text, Plant plant) {
        return plant.pattern()
                .lines()
                .anyMatch(line -> line.replaceAll("[\\[\\]]", "").length() == text.length());
    }

    private static void assertSameBoxes(List<Span> original, List<Span> copy, String which) {
        assertThat(copy).as(which).hasSameSizeAs(original);
        for (int index = 0; index < original.size(); index++) {
            Span one = original.get(index);
            Span other = copy.get(index);
            float off = Math.abs(one.left() - other.left())
                    + Math.abs(one.right() - other.right())
                    + Math.abs(one.y() - other.y())
                    + Math.abs(one.size() - other.size());
            if (off > 0.02 || one.text().length() != other.text().length()) {
                assertThat(other).as(which).isEqualTo(one);
            }
        }
    }

    /** Loses a figure or a row, or spoils a figure. */
    private static Drawing damaged(Drawing sound, Dice dice) {
        Drawing drawing = sound.withPages(editable(sound).pages());
        List<Text> figures = drawing.pages().stream()
                .flatMap(page -> page.texts().stream())
                .filter(text -> text.role() == Role.UNITS || text.role() == Role.VALUE)
                .toList();
        Text victim = dice.pick(figures);
        int harm = dice.between(0, 2);
        for (Page page : drawing.pages()) {
            page.texts()
                    .removeIf(text -> harm == 0
                            ? text.equals(victim)
                            : harm == 1 && text.place().equals(victim.place()));
            page.texts()
                    .replaceAll(text -> text.equals(victim)
                            ? text.withRuns(run ->
                                    run.reading(run.text().replace('1', '7').replace('2', '9')))
                            : text);
        }
        return drawing;
    }

    /** With lists that can be changed, and at the size at which it was laid out. */
    private static Drawing editable(Drawing drawing) {
        Style old = drawing.style();
        Style.Syntax syntax = old.syntax();
        var style = new Style(
                old.seed(),
                old.typeScale(),
                old.edgeShift(),
                old.footMargin(),
                old.boxes(),
                old.alignment(),
                new Style.Reprint(1, 0, 0, false),
                syntax);
        List<Page> pages = drawing.pages().stream()
                .map(page -> new Page(page.boxes(), new ArrayList<>(page.texts())))
                .toList();
        return new Drawing(drawing.width(), drawing.height(), pages, style);
    }

    private static boolean tellsTheIssuer(Text text) {
        return text.runs().stream()
                .anyMatch(run -> run.turned() || run.text().matches("(?i).*(About|Central Depository).*"));
    }

    private static List<String> ownSecretsOf(JsonNode statement) {
        Stream<JsonNode> people =
                Stream.concat(Stream.of(statement.get("investor")), statement.findValues("linked_holders").stream());
        Stream<JsonNode> fields = PERSONAL_FIELDS.stream().flatMap(field -> statement.findValues(field).stream());
        return Stream.concat(people, fields)
                .flatMap(RedactionTest::textsIn)
                .flatMap(text -> words(text).stream())
                // The fixtures' streets are called so, and their notes say that they are specimens.
                .filter(word -> !word.equals("specimen"))
                .distinct()
                .toList();
    }

    private static Stream<String> textsIn(JsonNode node) {
        List<JsonNode> parts = new ArrayList<>();
        node.forEach(parts::add);
        return node.isTextual() ? Stream.of(node.asText()) : parts.stream().flatMap(RedactionTest::textsIn);
    }

    private static List<String> words(CharSequence text) {
        return WORD.matcher(text.toString().toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static List<String> factsOf(ParseOutcome outcome) throws IOException {
        if (!(outcome instanceof ParseOutcome.Parsed)) {
            return List.of(outcome.toString());
        }
        List<String> facts = new ArrayList<>();
        collectFacts(json(outcome), facts);
        return facts;
    }

    private static void collectFacts(JsonNode node, List<String> facts) {
        for (var field : node.properties()) {
            if (field.getValue().isValueNode() && FACTS.contains(field.getKey())) {
                facts.add(field.toString());
            }
        }
        node.forEach(inner -> collectFacts(inner, facts));
    }

    private static JsonNode json(ParseOutcome parsed) throws IOException {
        return new ObjectMapper()
                .readTree(StatementJson.toBytes(((ParseOutcome.Parsed) parsed).statement(), Instant.EPOCH));
    }

    private static List<Span> spansOf(byte[] pdf) {
        PdfFile file = PdfSource.of(pdf).open(List.of(), ParseLimits.DEFAULT).orElseThrow();
        return IntStream.rangeClosed(1, file.pageCount())
                .mapToObj(file::page)
                .flatMap(page -> page.lines().stream())
                .flatMap(line -> line.spans().stream())
                .toList();
    }

    private static ParseOutcome parse(byte[] pdf) {
        return new CasParser().parse(pdf, List.of());
    }

    private Redaction.Written redact(byte[] pdf) throws IOException {
        return (Redaction.Written) new Redactor().redact(pdf, List.of(), Redactor.Options.DEFAULT, copy());
    }

    private Path copy() {
        return folder.resolve("copy.pdf");
    }
}
