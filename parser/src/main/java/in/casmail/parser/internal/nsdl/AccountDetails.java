package in.casmail.parser.internal.nsdl;

import in.casmail.parser.internal.depository.FolioCard;
import in.casmail.parser.internal.depository.Portfolio;
import in.casmail.parser.internal.geometry.Row;
import in.casmail.parser.internal.geometry.Span;
import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.table.Cells;
import in.casmail.parser.internal.table.Column;
import in.casmail.parser.internal.table.Layout;
import in.casmail.parser.internal.table.Rows;
import in.casmail.parser.internal.table.Table;
import in.casmail.parser.internal.text.Spelling;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Holder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** "Know more about your accounts": a block of labels over values for each demat account, then the list of folios. */
final class AccountDetails {
    private static final Column FOLIO = Column.text("Folio No. AMC Name", "Folio No");
    private static final Column HOLDERS = Column.text("Holder Details", "Holder");
    private static final Column KYC = Column.text("KYC Status", "KYC");
    private static final Column PAN = Column.text("PAN");
    private static final Column MOBILE = Column.text("Mobile No");
    private static final Column EMAIL = Column.text("Email ID");
    private static final Column RTA = Column.text("RTA", "Registrar");
    private static final Layout FOLIO_LIST = Layout.of("List of folios", FOLIO, HOLDERS)
            .andUsually(KYC, RTA)
            .andPerhaps(PAN, MOBILE, EMAIL)
            .withAmountsIn(RTA)
            .labelledOnce();

    private static final Pattern NOT_A_NAME =
            Pattern.compile("(?i)Sole\\s*Holder|Joint\\s*Account\\s*Holders?|\\bNominee\\b.*");
    private static final Pattern CLIENT_ID = Pattern.compile("\\d{8}");
    private static final Pattern HOLDER_NUMBER = Pattern.compile("(?i)HOLDER\\s*\\d\\s*[-\u2013:]");

    /** Spares the lines of prose, which are most of what is looked at. */
    private static final int MAX_LABEL_LENGTH = 30;

    private final Rows rows;
    private final Portfolio portfolio;
    private final Audit audit;
    private @Nullable String email;
    private @Nullable String mobile;
    private int emailPage;
    private int mobilePage;
    private boolean pastAccounts;

    AccountDetails(Rows rows, Portfolio portfolio, Audit audit) {
        this.rows = rows;
        this.portfolio = portfolio;
        this.audit = audit;
    }

    @Nullable
    String email() {
        return email;
    }

    @Nullable
    String mobile() {
        return mobile;
    }

    /** Keeps the first mail address and mobile number that any account has, and checks that each account is listed. */
    void noteBlock(Row row) {
        // An empty account has no holdings and adds to no total, so only its block shows that it was missed.
        String clientId = valueUnder(label(row, "clientid"), row);
        if (clientId != null && CLIENT_ID.matcher(clientId).matches()) {
            audit.require(
                    portfolio.listsClient(clientId),
                    row.page(),
                    "Client ID " + clientId,
                    "a row in the list of accounts");
        }
        Span emailLabel = pastAccounts ? null : label(row, "registeredemail", "registeredemailid");
        Span mobileLabel = pastAccounts ? null : label(row, "registeredmobile", "registeredmobileno");
        email = email == null ? valueUnder(emailLabel, row) : email;
        mobile = mobile == null ? valueUnder(mobileLabel, row) : mobile;
        emailPage = emailLabel == null ? emailPage : row.page();
        mobilePage = mobileLabel == null ? mobilePage : row.page();
        if (row.span("amcname", "holderdetails") != null) {
            // The list of folios, under labels that were not all known.
            portfolio.folios().expectACardForEveryFolio();
        }
    }

    /** The blocks for insurance and NPS have a mail address and a mobile number too, which are not the investor's here. */
    void noteNotice(Row row) {
        pastAccounts |= emailPage > 0 && Text.startsWithAny(row.key(), "nsdlnationalinsurance", "npsaccount");
    }

    /** The two labels come together, so one without the other has been renamed. */
    void checkLabels() {
        audit.aside()
                .require(
                        (emailPage > 0) == (mobilePage > 0),
                        Math.max(emailPage, mobilePage),
                        "Account details",
                        "labels for both the mail address and the mobile number");
    }

    boolean readFolioList() {
        Table table = Table.open(FOLIO_LIST, rows, Landmark::is, audit.aside());
        if (table != null) {
            portfolio.folios().expectACardForEveryFolio();
            table.forEachRow(this::readFolio);
        }
        return table != null;
    }

    private static @Nullable Span label(Row row, String... known) {
        for (Span span : row.spans()) {
            if (span.text().length() <= MAX_LABEL_LENGTH && Spelling.isNearAny(span.key(), known)) {
                return span;
            }
        }
        return null;
    }

    private @Nullable String valueUnder(@Nullable Span label, Row row) {
        if (label == null) {
            return null;
        }
        List<Span> value = new ArrayList<>(row.spans());
        value.removeIf(span -> span.y() >= label.y() || span.overlap(label.left(), label.right()) <= 0);
        Row next = rows.ahead(0);
        if (value.isEmpty() && next != null && (next.hangsFrom(row) || next.page() != row.page())) {
            value.addAll(next.spans());
            value.removeIf(span -> span.overlap(label.left(), label.right()) <= 0);
        }
        // "Not Registered" and "Please Provide" stand for no value.
        String text = Text.withoutSpaces(Span.textOf(value));
        return text.contains("@") || text.chars().anyMatch(Character::isDigit) ? text : null;
    }

    /** The first cell has the number, which may wrap, and under it the fund house. */
    private void readFolio(Cells row) {
        List<String> lines = row.lines(FOLIO);
        if (lines.isEmpty()) {
            row.reportUnread();
            return;
        }
        if (!rows.hasNext() || rows.peek().page() != row.page()) {
            audit.noteRowAtEndOf(row.page());
        }
        int numberLines = 1;
        while (numberLines < lines.size() && Text.key(lines.get(numberLines)).isEmpty()) {
            numberLines++;
        }
        String number = Text.withoutSpaces(Text.join("", lines.subList(0, numberLines)));
        String amc = Text.orNull(Text.unwrap(lines.subList(numberLines, lines.size())));
        List<Holder> holders = holders(row);
        // Each holder has a line, so a sole holder's further lines are wraps.
        String kyc = holders.size() > 1 && row.has(KYC) ? row.lines(KYC).get(0) : row.text(KYC);
        portfolio.folios().add(new FolioCard(number, null, amc, row.text(RTA), kyc, holders));
    }

    private static List<Holder> holders(Cells row) {
        List<String> pans = row.lines(PAN);
        List<Holder> holders = new ArrayList<>();
        for (String name : HOLDER_NUMBER.split(
                NOT_A_NAME.matcher(Text.unwrap(row.lines(HOLDERS))).replaceAll(""), -1)) {
            if (!name.isBlank()) {
                String pan = holders.size() < pans.size() ? pans.get(holders.size()) : "";
                holders.add(new Holder(name.strip(), pan.length() == 10 ? pan : null));
            }
        }
        return holders;
    }
}
