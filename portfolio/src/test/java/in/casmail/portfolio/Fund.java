package in.casmail.portfolio;

import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import in.casmail.parser.model.Transaction;
import in.casmail.parser.model.TransactionType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A scheme's entry in a test's statement. Unless told otherwise it opens at 0, and closes where its rows lead, at a NAV of 100. */
final class Fund {
    static final String ISIN = "INF000K01AA1";
    static final String OTHER_ISIN = "INF000K01AB2";
    static final String PAN = "ZZZPN0000A";

    private final List<Transaction> rows;
    private String folio = "1234567/89";
    private String isin = ISIN;
    private String name = "Specimen Fund";
    private String code;
    private String pan = PAN;
    private BigDecimal opening = BigDecimal.ZERO;
    private BigDecimal units;
    private Optional<BigDecimal> value;
    private BigDecimal cost;
    private Boolean isDemat;
    private LocalDate valuedOn;

    Fund(List<Transaction> rows) {
        this.rows = rows;
    }

    /** Each line: date, type, amount, units, and perhaps a description. That may say nav=…, rate=… or duty=…. */
    static Fund with(String table) {
        return new Fund(table.lines().map(Fund::row).toList());
    }

    /** With no ledger, as in a summary. */
    static Fund holding(String units) {
        Fund fund = with("").opening("-");
        fund.units = number(units);
        return fund;
    }

    static Transaction row(String line) {
        String[] cells = line.strip().split(" +", 5);
        String description = cells.length > 4 ? cells[4] : "Row";
        return new Transaction(
                LocalDate.parse(cells[0]),
                description,
                TransactionType.valueOf(cells[1]),
                number(cells[2]),
                number(cells[3]),
                named("nav", description),
                null,
                named("rate", description),
                new Transaction.Details(null, null, null, null, named("duty", description), null, null));
    }

    static BigDecimal number(String cell) {
        return cell == null || cell.equals("-") ? null : new BigDecimal(cell);
    }

    private static BigDecimal named(String name, String description) {
        Matcher found = Pattern.compile(name + "=(\\S+)").matcher(description);
        return found.find() ? number(found.group(1)) : null;
    }

    Fund folio(String number) {
        folio = number;
        return this;
    }

    Fund isin(String text) {
        isin = text;
        return this;
    }

    Fund name(String text) {
        name = text;
        return this;
    }

    Fund code(String text) {
        code = text;
        return this;
    }

    Fund pan(String text) {
        pan = text;
        return this;
    }

    Fund opening(String number) {
        opening = number(number);
        return this;
    }

    Fund value(String number) {
        value = Optional.ofNullable(number(number));
        return this;
    }

    Fund cost(String number) {
        cost = number(number);
        return this;
    }

    Fund inDemat() {
        isDemat = true;
        return this;
    }

    Fund valuedOn(String day) {
        valuedOn = LocalDate.parse(day);
        return this;
    }

    Folio toFolio() {
        BigDecimal closing = units != null
                ? units
                : rows.stream().map(Transaction::units).filter(Objects::nonNull).reduce(opening, BigDecimal::add);
        var details = new Scheme.Details(null, code, null, isDemat, opening, closing, valuedOn);
        BigDecimal worth = value == null ? closing.movePointRight(2).setScale(2) : value.orElse(null);
        var scheme = new Scheme(isin, name, SchemeType.OTHER, closing, null, worth, cost, rows, List.of(), details);
        return new Folio(folio, null, null, List.of(), List.of(scheme), pan, null, null);
    }
}
