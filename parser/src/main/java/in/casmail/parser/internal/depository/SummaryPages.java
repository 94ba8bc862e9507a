package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.text.Dates;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.StatementPeriod;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What both depositories print before the holdings: address, period, value, list of accounts and monthly trend. */
public final class SummaryPages {
    private static final Pattern INVESTOR_ID = Pattern.compile("(?i)(?:CAS|NSDL)\\s*ID\\s*:\\s*(\\S*)");
    private static final Pattern PIN_CODE = Pattern.compile("(?i)PIN\\s*CODE\\s*:?\\s*(.*)");
    private static final Pattern MONTH = Pattern.compile("([A-Za-z]{3,9})[ -](\\d{4})\\s*\\*?");
    private static final int MAX_ADDRESS_LINES = 16;

    private final Rows rows;
    private final Portfolio portfolio;
    private final Roster roster;
    private final List<String> addressBlock = new ArrayList<>();
    private StatementPeriod period = StatementPeriod.UNKNOWN;
    private boolean pastCover;
    private @Nullable String casId;
    private @Nullable String pincode;

    /** {@code isLandmark} knows the rows that open the issuer's other sections. */
    public SummaryPages(Rows rows, Portfolio portfolio, Predicate<Row> isLandmark, Audit audit) {
        this.rows = rows;
        this.portfolio = portfolio;
        this.roster = new Roster(rows, portfolio, isLandmark, audit);
    }

    /** Reads the next row, and those that go with it, if it is one of these pages' parts. */
    public boolean readNext() {
        Row row = rows.peek();
        if (portfolio.hasEnteredAGroup()) {
            return false;
        }
        if (addressBlock.isEmpty() && row.spanStarting(INVESTOR_ID) != null) {
            readAddress();
        } else if (isPeriod(row)) {
            period = Objects.requireNonNullElse(Dates.periodIn(rows.next().text()), period);
        } else if (Roster.opensAGroup(row)) {
            roster.readGroup();
        } else if (Roster.isGrandTotal(row)) {
            portfolio.addTotal(Printed.in(rows.next(), "Grand Total"));
        } else if (row.span("yourconsolidated", "yourconsolidatedportfoliovalue") != null && pastCover) {
            readPortfolioValue();
        } else {
            return readTrend(row);
        }
        pastCover = true;
        return true;
    }

    public boolean isPastCover() {
        return pastCover;
    }

    public StatementPeriod period() {
        return period;
    }

    /** A period printed elsewhere, for a statement whose summary lacks it. */
    public void assumePeriod(@Nullable StatementPeriod printed) {
        period = printed == null ? period : printed;
    }

    public Investor investor(@Nullable String email, @Nullable String mobile) {
        List<Holder> holders = portfolio.groups().isEmpty()
                ? List.of()
                : portfolio.groups().get(0).holders();
        List<String> address = new ArrayList<>(addressBlock);
        String name = address.isEmpty() ? null : address.remove(0);
        if (pincode != null) {
            address.add(pincode);
        }
        return new Investor(
                name,
                holders.isEmpty() ? null : holders.get(0).pan(),
                email,
                mobile,
                Text.orNull(Text.join(" ", address)),
                pincode,
                casId);
    }

    private static boolean isPeriod(Row row) {
        return row.key().startsWith("statementfortheperiod");
    }

    /** The investor's number, the name, the address and the PIN code, on one left edge. */
    private void readAddress() {
        Span id = Objects.requireNonNull(rows.peek().spanStarting(INVESTOR_ID));
        boolean ended = false;
        while (!ended && rows.hasNext() && !isPeriod(rows.peek()) && addressBlock.size() < MAX_ADDRESS_LINES) {
            for (Line line : rows.next().lines()) {
                if (line.spans().contains(id)) {
                    casId = Text.find(INVESTOR_ID, line.text());
                } else if (PIN_CODE.matcher(line.text()).matches()) {
                    pincode = Text.find(PIN_CODE, line.text());
                    ended = true;
                } else if (!ended && line.y() < id.y() && Math.abs(line.first().left() - id.left()) < 2 * id.size()) {
                    addressBlock.add(line.text());
                }
            }
        }
    }

    /** The label takes one line or two, and the amount is level with either. */
    private void readPortfolioValue() {
        Row row = rows.next();
        BigDecimal amount = Numbers.firstIn(row.text());
        if (amount == null && rows.hasNext() && rows.peek().figureCount() == 1) {
            amount = rows.next().lastFigure();
        }
        if (amount != null) {
            portfolio.addTotal(new Printed(row.page(), "Consolidated portfolio value", amount));
        }
    }

    /** Of the monthly values, the one for the statement's own month is a total like the others. */
    private boolean readTrend(Row row) {
        LocalDate end = period.to();
        for (Line line : row.lines()) {
            Matcher month = MONTH.matcher(line.first().text());
            BigDecimal value = month.matches() ? line.figureAfter(line.first()) : null;
            if (value != null
                    && end != null
                    && Dates.month(month.group(1)) == end.getMonthValue()
                    && Integer.parseInt(month.group(2)) == end.getYear()) {
                portfolio.addTotal(new Printed(row.page(), "Monthly values: the last month", value));
                rows.next();
                return true;
            }
        }
        return false;
    }
}
