package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.geometry.Line;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Holder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The list of accounts: for each group of holders a banner with their names, a table and a total. */
final class Roster {
    private static final Column TYPE = Column.text("Account Type");
    private static final Column DETAILS = Column.text("Account Details");
    private static final Column COUNT = Column.figures("No. of ISINs", "No. of", "ISINs");
    private static final Column VALUE = Column.figures("Value");
    private static final Layout LAYOUT = Layout.of("List of accounts", TYPE, DETAILS, VALUE)
            .andUsually(COUNT)
            .labelledOnce();

    private static final Pattern DP_ID_LABEL = Pattern.compile("(?i)\\bDP\\s*ID\\b.*");
    private static final Pattern BANNER = Pattern.compile("(?i)In\\s*the\\s*(?:single|joint)\\s*names?\\s*of\\s*:?");
    private static final int MAX_BANNER_ROWS = 8;

    private final Rows rows;
    private final Portfolio portfolio;
    private final Predicate<Row> isLandmark;
    private final Audit audit;

    Roster(Rows rows, Portfolio portfolio, Predicate<Row> isLandmark, Audit audit) {
        this.rows = rows;
        this.portfolio = portfolio;
        this.isLandmark = row -> isTotal(row)
                || isGrandTotal(row)
                || opensAGroup(row)
                || (row.figureCount() < 2 && isLandmark.test(row));
        this.audit = audit;
    }

    static boolean opensAGroup(Row row) {
        return Text.containsAny(row.key(), "inthesinglename", "inthejointname") && row.spanStarting(BANNER) != null;
    }

    static boolean isGrandTotal(Row row) {
        return row.key().equals("grandtotal");
    }

    void readGroup() {
        int page = rows.peek().page();
        HolderGroup group = portfolio.addGroup(page, readBanner());
        audit.require(!group.holders().isEmpty(), page, LAYOUT.name(), "the holders' names");
        Table table = Table.open(LAYOUT, rows, isLandmark, audit);
        audit.require(table != null, page, LAYOUT.name(), "its column labels");
        if (table != null) {
            table.forEachRow(row -> readEntry(row, group));
        }
        if (rows.hasNext() && isTotal(rows.peek())) {
            Row total = rows.next();
            group.addTotal(Printed.in(total, "List of accounts: Total"));
        }
    }

    private static boolean isTotal(Row row) {
        return row.key().equals("total");
    }

    private List<Holder> readBanner() {
        List<String> names = new ArrayList<>();
        boolean pastCaption = false;
        for (int count = 0;
                count < MAX_BANNER_ROWS && rows.hasNext() && LAYOUT.headerIn(rows.peek()) == null;
                count++) {
            for (Line line : rows.next().lines()) {
                Matcher caption = BANNER.matcher(line.text());
                if (!pastCaption && caption.find()) {
                    pastCaption = true;
                    names.add(line.text().substring(caption.end()));
                } else if (pastCaption) {
                    names.add(line.text());
                }
            }
        }
        return Holders.parse(names);
    }

    private void readEntry(Cells row, HolderGroup group) {
        String details = Objects.requireNonNullElse(row.text(DETAILS), "");
        RosterEntry.Kind kind = RosterEntry.Kind.of(Text.unwrap(row.lines(TYPE)));
        var entry = new RosterEntry(row.page(), kind, details, row.number(COUNT), Numbers.orZero(row.number(VALUE)));
        group.add(entry);
        AccountId id = AccountId.find(details);
        if (kind == RosterEntry.Kind.DEMAT && id != null) {
            portfolio.listAccount(id, Text.orNull(DP_ID_LABEL.matcher(details).replaceFirst("")), group, entry);
        } else if (kind == RosterEntry.Kind.DEMAT || kind == RosterEntry.Kind.OTHER) {
            row.reportUnread();
        }
    }
}
