package in.casmail.portfolio.internal.join;

import in.casmail.parser.RowIds;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.Statement;
import in.casmail.portfolio.model.Position;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the schemes, holdings and pension funds of a statement into one shape. */
final class Listings {
    private final Source source;
    private final List<Listing> listings = new ArrayList<>();

    private Listings(Source source) {
        this.source = source;
    }

    static List<Listing> in(Statement statement, Source source) {
        var found = new Listings(source);
        for (Folio folio : statement.folios()) {
            folio.schemes().forEach(scheme -> found.add(folio, scheme));
        }
        for (DematAccount account : statement.dematAccounts()) {
            // In the order of the unified JSON, on which the ranks in row ids rest.
            for (AssetClass assetClass : AssetClass.values()) {
                account.holdings(assetClass).forEach(holding -> found.add(account, holding));
            }
        }
        statement.npsAccounts().forEach(found::add);
        return found.listings;
    }

    private void add(Folio folio, Scheme scheme) {
        Scheme.Details details = scheme.details();
        String pan = folio.pan() != null ? folio.pan() : firstPan(folio.holders());
        LocalDate valuedOn = details.valuationDate() != null
                ? details.valuationDate()
                : source.period().to();
        listings.add(new Listing(
                source,
                Key.of(Position.Kind.FOLIO, RowIds.Ledger.of(folio, scheme).account(), scheme.isin(), scheme.name()),
                new Listing.Labels(scheme.name(), pan, details.rtaCode(), details.isDemat()),
                new Position.Valuation(scheme.units(), scheme.value(), valuedOn),
                scheme.cost(),
                details.openUnits(),
                scheme.transactions()));
    }

    private void add(DematAccount account, Holding holding) {
        listings.add(new Listing(
                source,
                Key.of(
                        Position.Kind.DEMAT,
                        RowIds.Ledger.of(account, holding).account(),
                        holding.isin(),
                        holding.name()),
                new Listing.Labels(holding.name(), firstPan(account.holders()), null, null),
                new Position.Valuation(
                        holding.units(), holding.value(), source.period().to()),
                null,
                holding.openUnits(),
                holding.transactions()));
    }

    private void add(NpsAccount account) {
        account.funds().forEach(fund -> add(account, fund.name(), fund.units(), fund.value()));
        if (account.funds().isEmpty() && account.value().signum() != 0) {
            // Or the portfolio would be worth less than the statement says.
            add(account, null, null, account.value());
        }
    }

    private void add(
            NpsAccount account, @Nullable String fund, @Nullable BigDecimal units, @Nullable BigDecimal value) {
        listings.add(new Listing(
                source,
                Key.of(Position.Kind.NPS, account.pran(), null, fund),
                new Listing.Labels(fund, firstPan(account.holders()), null, null),
                new Position.Valuation(units, value, source.period().to()),
                null,
                null,
                List.of()));
    }

    private static @Nullable String firstPan(List<Holder> holders) {
        return holders.isEmpty() ? null : holders.get(0).pan();
    }
}
