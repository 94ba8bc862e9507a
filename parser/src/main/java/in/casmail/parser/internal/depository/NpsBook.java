package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.reconcile.Audit;
import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Valued;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What has been read of one account in the National Pension System. */
public final class NpsBook {
    private static final Pattern PRAN = Pattern.compile("(?i)PRAN(?:\\s*(?:ID|No\\.?))?\\s*:?\\s*([0-9X*]{6,})");
    private static final Pattern TIER = Pattern.compile("(?i)\\bTIER[\\s-]*(II|I|1|2)\\b");

    private final HolderGroup group;
    private final @Nullable String pran;
    private final @Nullable String cra;
    private final List<Holder> holders;
    private final List<NpsAccount.Fund> funds = new ArrayList<>();
    private @Nullable BigDecimal printedValue;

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
    }

    public List<NpsAccount.Fund> funds() {
        return funds;
    }

    /** Each fund's value was rounded by itself. */
    public BigDecimal roundingAllowance() {
        return Audit.PAISA.multiply(BigDecimal.valueOf(funds.size()));
    }

    public void setPrintedValue(@Nullable BigDecimal value) {
        printedValue = value;
    }

    HolderGroup group() {
        return group;
    }

    @Nullable
    BigDecimal printedValue() {
        return printedValue;
    }

    NpsAccount toAccount() {
        return new NpsAccount(
                pran, cra, funds.isEmpty() ? Numbers.orZero(printedValue) : Valued.sum(funds), holders, funds);
    }
}
