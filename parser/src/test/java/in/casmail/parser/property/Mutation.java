package in.casmail.parser.property;

import in.casmail.fixtures.ledger.Dice;
import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Page;
import in.casmail.fixtures.page.Place;
import in.casmail.fixtures.page.Role;
import in.casmail.fixtures.page.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ways to damage a drawn statement, each standing for something that a parser could miss or misread. */
enum Mutation {
    DROP_ROW(Mutation::dropRow),
    DROP_PAGE(Mutation::dropPage),
    DROP_ACCOUNT(Mutation::dropAccount),
    CHANGE_UNITS((drawing, dice) -> changeDigit(drawing, dice, Role.UNITS)),
    CHANGE_VALUE((drawing, dice) -> changeDigit(drawing, dice, Role.VALUE)),
    SWAP_COLUMNS(Mutation::swapColumns),
    RENAME_SECTION(Mutation::renameSection);

    /** A figure that stands by itself, and so is no part of a date. */
    private static final Pattern FIGURE = Pattern.compile("(?<![\\w-])[\\d,.]*\\d(?![\\w-])");

    private static final Set<Role> NUMBERS = EnumSet.of(Role.UNITS, Role.VALUE, Role.FIGURE);

    record Mutant(Drawing drawing, String damage) {}

    private interface Damage {
        Mutant of(Drawing drawing, Dice dice);
    }

    @SuppressWarnings("ImmutableEnumChecker") // Each is a function without state.
    private final Damage damage;

    Mutation(Damage damage) {
        this.damage = damage;
    }

    Mutant apply(Drawing drawing, Dice dice) {
        return damage.of(drawing, dice);
    }

    private static Mutant dropRow(Drawing drawing, Dice dice) {
        int row = dice.pick(texts(drawing, text -> text.place().row() > 0))
                .place()
                .row();
        return without(drawing, place -> place.row() == row);
    }

    private static Mutant dropAccount(Drawing drawing, Dice dice) {
        int account = dice.pick(texts(drawing, text -> text.place().account() > 0))
                .place()
                .account();
        return without(drawing, place -> place.account() == account);
    }

    private static Mutant without(Drawing drawing, Predicate<Place> dropped) {
        List<Page> pages = drawing.pages().stream()
                .map(page -> new Page(
                        page.boxes().stream()
                                .filter(box -> !dropped.test(box.place()))
                                .toList(),
                        page.texts().stream()
                                .filter(text -> !dropped.test(text.place()))
                                .toList()))
                .toList();
        return new Mutant(
                drawing.withPages(pages), "dropped " + words(texts(drawing, text -> dropped.test(text.place()))));
    }

    private static Mutant dropPage(Drawing drawing, Dice dice) {
        List<Page> pages = new ArrayList<>(drawing.pages());
        int index = dice.between(0, pages.size() - 1);
        pages.remove(index);
        return new Mutant(
                drawing.withPages(pages),
                "dropped page " + (index + 1) + " of " + drawing.pages().size());
    }

    private static Mutant changeDigit(Drawing drawing, Dice dice, Role role) {
        Text target = dice.pick(texts(
                drawing,
                text -> text.role() == role
                        && FIGURE.matcher(text.runs().get(0).text()).find()));
        Text.Run run = target.runs().get(0);
        List<Integer> digits = FIGURE.matcher(run.text())
                .results()
                .flatMap(figure -> IntStream.range(figure.start(), figure.end()).boxed())
                .filter(index -> Character.isDigit(run.text().charAt(index)))
                .toList();
        int index = dice.pick(digits);
        var changed = new StringBuilder(run.text());
        changed.setCharAt(index, Character.forDigit((changed.charAt(index) - '0' + dice.between(1, 9)) % 10, 10));
        Drawing damaged = rewrite(
                drawing,
                text -> isCopy(text, target),
                other -> other.text().equals(run.text()) ? other.reading(changed.toString()) : other);
        return new Mutant(damaged, "changed " + run.text() + " to " + changed + " in " + rowOf(drawing, target));
    }

    /** The figures change places in every row of one table, and the labels stay. */
    private static Mutant swapColumns(Drawing drawing, Dice dice) {
        List<List<Text>> rows = texts(drawing, text -> isFigureInRow(text) && text.layer() == Text.Layer.NONE).stream()
                .collect(Collectors.groupingBy(text -> text.place().row(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(row -> row.stream().mapToDouble(Text::anchor).distinct().count() > 1)
                .toList();
        if (rows.isEmpty()) {
            return new Mutant(drawing, "found no table to damage");
        }
        List<Text> cells = dice.shuffled(dice.pick(rows));
        Text one = cells.get(0);
        Text other = cells.stream()
                .filter(cell -> cell.anchor() != one.anchor())
                .findFirst()
                .orElseThrow();
        double distance = other.anchor() - one.anchor();
        Drawing halfDone = rewrite(drawing, text -> inColumn(text, one), run -> run.moved(distance, 0));
        Drawing damaged = rewrite(halfDone, text -> inColumn(text, other), run -> run.moved(-distance, 0));
        return new Mutant(
                damaged, "swapped the columns of " + words(List.of(one, other)) + " in " + rowOf(drawing, one));
    }

    private static boolean inColumn(Text text, Text cell) {
        return isFigureInRow(text) && text.place().table() == cell.place().table() && text.anchor() == cell.anchor();
    }

    /** A figure that carries its own label, as on a closing line, is in no column. */
    private static boolean isFigureInRow(Text text) {
        return NUMBERS.contains(text.role())
                && text.place().row() > 0
                && text.runs().get(0).text().chars().noneMatch(Character::isLetter);
    }

    private static Mutant renameSection(Drawing drawing, Dice dice) {
        Text title = dice.pick(texts(drawing, text -> text.role() == Role.TITLE));
        String name = dice.oneOf("Other Instruments", "Structured Products (SP)", "ADDITIONAL DETAILS");
        return new Mutant(
                rewrite(drawing, text -> isCopy(text, title), run -> run.reading(name)),
                "renamed " + words(List.of(title)) + " to " + name);
    }

    /** True for the text itself and for its copies in the language layers. */
    private static boolean isCopy(Text text, Text original) {
        return text.place().equals(original.place())
                && text.role() == original.role()
                && text.anchor() == original.anchor()
                && Math.abs(text.runs().get(0).y() - original.runs().get(0).y()) < 1;
    }

    private static Drawing rewrite(Drawing drawing, Predicate<Text> chosen, UnaryOperator<Text.Run> change) {
        return drawing.withPages(drawing.pages().stream()
                .map(page -> new Page(
                        page.boxes(),
                        page.texts().stream()
                                .map(text -> chosen.test(text) ? text.withRuns(change) : text)
                                .toList()))
                .toList());
    }

    private static List<Text> texts(Drawing drawing, Predicate<Text> chosen) {
        return drawing.pages().stream()
                .flatMap(page -> page.texts().stream())
                .filter(text -> text.layer() != Text.Layer.HINDI)
                .filter(chosen)
                .toList();
    }

    private static String rowOf(Drawing drawing, Text cell) {
        return words(
                cell.place().row() == 0
                        ? List.of(cell)
                        : texts(
                                drawing,
                                text -> text.place().row() == cell.place().row()));
    }

    private static String words(List<Text> texts) {
        return texts.stream()
                .limit(12)
                .map(text -> text.runs().get(0).text())
                .collect(Collectors.joining(" | ", "[", "]"));
    }
}
