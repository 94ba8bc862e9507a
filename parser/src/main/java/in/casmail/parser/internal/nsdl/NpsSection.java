package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.NpsBook;
import in.casmail.parser.internal.depository.Portfolio;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.reconcile.Printed;
import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.internal.reconcile.Valuation;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.NpsAccount;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** NPS holdings: the investor and PRAN, then the funds of each tier with its total, then the account's total. */
final class NpsSection {
    private static final Column NAME = Column.text("PFM-Scheme Name", "Scheme Name", "Scheme");
    private static final Column UNITS = Column.figures("No. of Units", "Units");
    private static final Column NAV = Column.figures("Current NAV", "NAV");
    private static final Column VALUE = Column.figures("Current Value", "Value");
    private static final Layout LAYOUT = Layout.of("NPS holdings", NAME, UNITS, NAV, VALUE);

    private static final Pattern INVESTOR = Pattern.compile("(?i)Investor\\s*Name\\s*:?(.*)");
    private static final Pattern PRAN_LABEL = Pattern.compile("PRAN\\b(?!\\s*[A-Z]{3})");

    private final Rows rows;
    private final Portfolio portfolio;
    private final Audit audit;
    private @Nullable String investor;
    private @Nullable String pran;
    private @Nullable NpsBook account;
    private @Nullable Table table;
    private @Nullable Integer tier;
    private Sum tierValue = Sum.ZERO;
    private Sum sectionValue = Sum.ZERO;

    NpsSection(Rows rows, Portfolio portfolio, Audit audit) {
        this.rows = rows;
        this.portfolio = portfolio;
        this.audit = audit;
    }

    /** Reads from the section's heading to its end, and gives the value of its funds. */
    Sum read() {
        rows.next();
        boolean goesOn = true;
        while (goesOn && rows.hasNext()) {
            switch (Landmark.of(rows.peek())) {
                case NPS_INVESTOR -> readInvestor(rows.next());
                case NPS_TIER -> tier = NpsBook.tierIn(rows.next().text());
                case NPS_TIER_TOTAL, SUB_TOTAL -> checkTierTotal(rows.next());
                case TOTAL -> {
                    checkTotal(rows.next());
                    goesOn = rows.hasNext() && Landmark.of(rows.peek()) == Landmark.NPS_INVESTOR;
                }
                case NONE -> readFunds();
                default -> goesOn = false;
            }
        }
        return sectionValue;
    }

    private void readInvestor(Row row) {
        List<Span> name = new ArrayList<>(row.spans());
        name.removeIf(span -> PRAN_LABEL.matcher(span.text()).lookingAt() || Numbers.isFigure(span.text()));
        String named = Text.find(INVESTOR, Span.textOf(name));
        investor = named == null ? investor : Text.orNull(named.replaceFirst("\\bPRAN\\s*:.*", ""));
        String printed = NpsBook.pranIn(row.text());
        if (printed != null && !printed.equals(pran)) {
            pran = printed;
            account = null;
        }
    }

    private void readFunds() {
        if (table == null) {
            table = Table.open(LAYOUT, rows, Landmark::is, audit);
        }
        if (table == null) {
            audit.passOver(rows.next());
        } else {
            table.forEachRow(this::readFund);
        }
    }

    private void readFund(Cells row) {
        BigDecimal units = row.number(UNITS);
        String name = row.text(NAME);
        if (units == null || name == null) {
            row.reportUnread();
            return;
        }
        var fund = new NpsAccount.Fund(
                name,
                units,
                row.number(NAV),
                row.number(VALUE),
                null,
                tier == null ? NpsBook.tierIn(name) : tier,
                null);
        audit.valuedAtRoundedPrice(row.page(), name, new Valuation(units, fund.nav(), fund.value()));
        Integer tierInName = NpsBook.tierIn(name);
        audit.require(
                tierInName == null || tierInName.equals(fund.tier()), row.page(), name, "the heading of its tier");
        account().add(fund);
        tierValue = tierValue.plus(fund.value());
        sectionValue = sectionValue.plus(fund.value());
    }

    /** A total without an amount, as stands after the first tier's, checks nothing. */
    private void checkTierTotal(Row row) {
        Printed total = totalIn(row, "NPS: total of a tier");
        if (total.amount() != null) {
            audit.total(total, tierValue);
            tierValue = Sum.ZERO;
        }
    }

    private void checkTotal(Row row) {
        NpsBook closed = account();
        Printed total = totalIn(row, "NPS: Total");
        closed.setPrintedValue(total.amount());
        if (closed.funds().isEmpty()) {
            sectionValue = sectionValue.plus(total.amount());
        } else {
            audit.total(total, closed.sumOfFunds());
        }
        table = null;
        tier = null;
        tierValue = Sum.ZERO;
    }

    /** The amount may be one string with its label, in which a tier's number may come first. */
    private static Printed totalIn(Row row, String label) {
        List<BigDecimal> figures = Numbers.allIn(row.text());
        return new Printed(row.page(), label, figures.isEmpty() ? null : figures.get(figures.size() - 1));
    }

    private NpsBook account() {
        if (account == null) {
            account = portfolio.openNps(
                    pran, null, investor == null ? portfolio.group().holders() : List.of(new Holder(investor, null)));
        }
        return account;
    }
}
