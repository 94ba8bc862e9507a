package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.reconcile.Sum;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.NpsAccount;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What has been read of one account in the National Pension System. */
public final class NpsBook {
    private static final Pattern PRAN = Pattern.compile("(?i)PRAN(?:\\s*(?:ID|No\\.?))?\\s*:?\\s*([0-9X*]{6,})");
    private static final Pattern PRAN_ONWARDS = Pattern.compile("(?i)[\\s(,-]*(?:\\bPRAN|[0-9X*]{12}).*");
    private static final Pattern TIER = Pattern.compile("(?i)\\bTIER[\\s-]*(II|I|1|2)\\b");

    private final HolderGroup group;
    private final List<Holder> holders;
    private final List<NpsAccount.Fund> funds = new ArrayList<>();
    private @Nullable String pran;
    private @Nullable String cra;
    private @Nullable BigDecimal printedValue;
    private Sum sum = Sum.ZERO;

    NpsBook(HolderGroup group, @Nullable String pran, @Nullable String cra, List<Holder> holders) {
        this.group = group;
        this.pran = pran;
        this.cra = cra;
        this.holders = holders;
    }

    public static @Nullable String pranIn(String text) {
        return Text.find(PRAN, text);
    }

    public static @Nullable Integer tierIn(String text) {
        String tier = Text.find(TIER, text);
        if (tier == null) {
            return null;
        }
        return tier.equals("2") || tier.length() == 2 ? 2 : 1;
    }

    public void add(NpsAccount.Fund fund) {
        funds.add(fund);
        sum = sum.plus(fund.value());
    }

    /** For a fund whose value is not printed. Ours is rounded once more than the issuer's, so it counts as two rows. */
    public void addValuedHere(NpsAccount.Fund fund) {
        add(fund);
        sum = sum.plus(null);
    }

    public List<NpsAccount.Fund> funds() {
        return funds;
    }

    public Sum sumOfFunds() {
        return sum;
    }

    public void setPrintedValue(@Nullable BigDecimal value) {
        printedValue = value;
    }

    /** The funds, or the printed value where none is listed. */
    Sum sum() {
        return funds.isEmpty() ? Sum.ZERO.plus(printedValue) : sum;
    }

    boolean hasPran(@Nullable String other) {
        return pran != null && pran.equals(other);
    }

    /** NSDL names the agency only in the list of accounts, before the PRAN. */
    void noteListing(String details) {
        pran = pran == null ? pranIn(details) : pran;
        cra = cra == null ? Text.orNull(PRAN_ONWARDS.matcher(details).replaceFirst("")) : cra;
    }

    HolderGroup group() {
        return group;
    }

    @Nullable
    BigDecimal printedValue() {
        return printedValue;
    }

    NpsAccount toAccount() {
        return new NpsAccount(pran, cra, sum().amount(), holders, funds);
    }
}
