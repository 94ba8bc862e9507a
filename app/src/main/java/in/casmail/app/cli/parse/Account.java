package in.casmail.app.cli.parse;

import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.Transaction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A demat account, folio or pension account, in the one shape that tables and CSV need. */
record Account(Kind kind, @Nullable String number, @Nullable String institution, BigDecimal value, List<Asset> assets) {

    enum Kind {
        DEMAT("Demat account"),
        FOLIO("Folio"),
        NPS("NPS account");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /** The class is the name of the JSON list that holds the asset. */
    record Asset(
            String assetClass,
            @Nullable String isin,
            @Nullable String name,
            @Nullable BigDecimal units,
            @Nullable BigDecimal nav,
            @Nullable BigDecimal value,
            @Nullable BigDecimal cost,
            List<Transaction> transactions) {}

    static List<Account> allIn(Statement statement) {
        List<Account> accounts = new ArrayList<>();
        statement.dematAccounts().forEach(account -> accounts.add(of(account)));
        statement.folios().forEach(folio -> accounts.add(of(folio)));
        statement.npsAccounts().forEach(account -> accounts.add(of(account)));
        return accounts;
    }

    private static Account of(DematAccount account) {
        List<Asset> assets = new ArrayList<>();
        for (AssetClass assetClass : AssetClass.values()) {
            String list = assetClass.name().toLowerCase(Locale.ROOT);
            for (Holding held : account.holdings(assetClass)) {
                assets.add(new Asset(
                        list, held.isin(), held.name(), held.units(), null, held.value(), null, held.transactions()));
            }
        }
        // With the slash, a spreadsheet keeps all 16 digits instead of rounding them as a number.
        String number = Objects.toString(account.dpId(), "") + "/" + Objects.toString(account.clientId(), "");
        return new Account(Kind.DEMAT, number, account.dpName(), account.value(), assets);
    }

    private static Account of(Folio folio) {
        List<Asset> assets = new ArrayList<>();
        for (Scheme held : folio.schemes()) {
            assets.add(new Asset(
                    "mutual_funds",
                    held.isin(),
                    held.name(),
                    held.units(),
                    held.nav(),
                    held.value(),
                    held.cost(),
                    held.transactions()));
        }
        return new Account(Kind.FOLIO, folio.number(), folio.amc(), folio.value(), assets);
    }

    private static Account of(NpsAccount account) {
        List<Asset> assets = new ArrayList<>();
        for (NpsAccount.Fund held : account.funds()) {
            assets.add(new Asset(
                    "nps", null, held.name(), held.units(), held.nav(), held.value(), held.cost(), List.of()));
        }
        if (assets.isEmpty()) {
            // Without this line, the holdings would not add up to the statement's total.
            assets.add(new Asset("nps", null, "Funds not listed", null, null, account.value(), null, List.of()));
        }
        return new Account(Kind.NPS, account.pran(), account.cra(), account.value(), assets);
    }
}
