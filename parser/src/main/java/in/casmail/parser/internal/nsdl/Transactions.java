package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.AccountBook;
import in.casmail.parser.internal.depository.Portfolio;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.ledger.FundLedger;
import in.casmail.parser.internal.ledger.SecurityLedger;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Isins;
import in.casmail.parser.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table for each demat account that moved, then one for all folios. Headings inside them open each ledger. */
final class Transactions {
    private static final Column ORDER = Column.text("Order No");
    private static final Column INSTRUCTION = Column.text("Instruction Details");
    private static final Layout DEMAT = Layout.of(
                    "Demat transactions",
                    SecurityLedger.DATE,
                    SecurityLedger.PARTICULARS,
                    SecurityLedger.CREDIT,
                    SecurityLedger.DEBIT,
                    SecurityLedger.CLOSING)
            .andPerhaps(SecurityLedger.OPENING, SecurityLedger.STAMP_DUTY, ORDER, INSTRUCTION)
            .expecting(SecurityLedger.OPENING, ORDER);

    private static final Pattern FOLIO = Pattern.compile("(?i)Folio[\\s-]*No\\.?\\s*[-:]?(.*)");
    private static final Pattern NAME_AFTER_DASH = Pattern.compile("ISIN\\s*:[^-]*-(.*)");
    private static final Pattern SCHEME = Pattern.compile("(?i)Scheme\\s*Name\\s*:?(.*)");
    private static final Pattern FUND_HOUSE = Pattern.compile("(?i)ISIN\\s*:[^-]*-(.*?)-?\\s*Scheme\\s*Name");

    private final Rows rows;
    private final Portfolio portfolio;
    private final Audit audit;
    private @Nullable AccountBook account;
    private @Nullable SecurityLedger security;
    private @Nullable FundLedger scheme;

    Transactions(Rows rows, Portfolio portfolio, Audit audit) {
        this.rows = rows;
        this.portfolio = portfolio;
        this.audit = audit.aside();
    }

    void openAccount(@Nullable AccountBook opened) {
        account = opened;
        security = null;
    }

    /** Reads a table of transactions if the next row is its header. */
    boolean readTable() {
        Table demat = Table.open(DEMAT, rows, Landmark::is, audit);
        if (demat != null) {
            do {
                demat.forEachRow(this::readMovement);
            } while (readSecurityHeading(demat));
            return true;
        }
        Table funds = Table.open(FundLedger.LAYOUT, rows, Landmark::is, audit);
        if (funds != null) {
            do {
                funds.forEachRow(this::readFundRow);
            } while (readSchemeHeading(funds));
        }
        return funds != null;
    }

    private static boolean statesABalance(Row row) {
        return Text.startsWithAny(row.key(), "openingbalance", "closingbalance");
    }

    private Landmark nextLandmark() {
        return rows.hasNext() ? Landmark.of(rows.peek()) : Landmark.NONE;
    }

    private void readMovement(Cells row) {
        if (security == null) {
            row.reportUnread();
        } else {
            security.read(row, row.code(ORDER));
        }
    }

    /** {@code ISIN : <isin> - <name>}, in one cell or two; or the line over a sub-ledger. */
    private boolean readSecurityHeading(Table table) {
        Landmark landmark = nextLandmark();
        if (landmark == Landmark.SUB_LEDGER) {
            rows.next();
            if (security != null) {
                security.startSubLedger();
            }
        } else if (landmark == Landmark.LEDGER) {
            int page = rows.peek().page();
            List<Span> heading = table.heading(Transactions::statesABalance);
            String isin = Isins.find(Span.textOf(heading));
            String name = isin == null ? Text.find(NAME_AFTER_DASH, Span.textOf(heading)) : securityName(heading, isin);
            security = account == null || (isin == null && name == null) ? null : account.ledger(page, isin, name);
        }
        return landmark == Landmark.SUB_LEDGER || landmark == Landmark.LEDGER;
    }

    private static @Nullable String securityName(List<Span> heading, String isin) {
        List<String> lines = new ArrayList<>();
        for (Span span : heading) {
            String text =
                    Landmark.ISIN_LABEL.matcher(span.text()).replaceFirst("").strip();
            if (text.startsWith(isin)) {
                text = text.substring(isin.length()).strip();
                text = text.startsWith("-") ? text.substring(1).strip() : text;
            }
            // The dash after the ISIN may wrap, or be drawn by itself.
            if (!text.isEmpty() && !text.equals("-")) {
                lines.add(text);
            }
        }
        return Text.orNull(Text.unwrap(lines));
    }

    private void readFundRow(Cells row) {
        if (scheme == null) {
            row.reportUnread();
        } else {
            scheme.read(row);
        }
    }

    /** Two cells that both wrap: ISIN, fund house and scheme on the left, and the folio on the right. */
    private boolean readSchemeHeading(Table table) {
        if (nextLandmark() != Landmark.LEDGER) {
            return false;
        }
        int page = rows.peek().page();
        Span folioLabel = rows.peek().spanStarting(FOLIO);
        List<Span> left = new ArrayList<>();
        List<Span> right = new ArrayList<>();
        for (Span span : table.heading(Transactions::statesABalance)) {
            (folioLabel != null && span.right() > folioLabel.left() ? right : left).add(span);
        }
        String description = Span.textOf(left);
        String folio = Text.find(FOLIO, Text.withoutSpaces(Span.textOf(right)));
        var heading = new FundLedger.Heading(
                page,
                Isins.find(description),
                Text.find(SCHEME, description),
                folio,
                Text.find(FUND_HOUSE, description));
        scheme = portfolio.folios().openLedger(heading, null);
        return true;
    }
}
