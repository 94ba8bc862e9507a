package in.casmail.parser.property;

import in.casmail.fixtures.ledger.DematAccount;
import in.casmail.fixtures.ledger.Folio;
import in.casmail.fixtures.ledger.FundEntry;
import in.casmail.fixtures.ledger.Holder;
import in.casmail.fixtures.ledger.HolderGroup;
import in.casmail.fixtures.ledger.Pension;
import in.casmail.fixtures.ledger.Portfolio;
import in.casmail.fixtures.ledger.Position;
import in.casmail.fixtures.ledger.Position.Movement;
import in.casmail.fixtures.ledger.Position.Nature;
import in.casmail.fixtures.ledger.Scheme;
import in.casmail.fixtures.ledger.Security;
import in.casmail.fixtures.ledger.Security.Kind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The parts of the expected response that issuers share. */
final class Truth {
    private static final Map<String, Set<Kind>> HOLDING_LISTS = Map.of(
            "equities", Set.of(Kind.EQUITY, Kind.PREFERENCE_SHARE),
            "demat_mutual_funds", Set.of(Kind.FUND),
            "aifs", Set.of(Kind.AIF),
            "corporate_bonds", Set.of(Kind.CORPORATE_BOND),
            "government_securities", Set.of(Kind.GOVERNMENT_SECURITY, Kind.GOLD_BOND));

    private Truth() {}

    static Fields response(String issuer, LocalDate from, Portfolio portfolio) {
        Fields period = new Fields().with("from", from).with("to", portfolio.to());
        return new Fields()
                .with(
                        "meta",
                        new Fields()
                                .with("issuer", issuer.toLowerCase(Locale.ROOT))
                                .with("statement_period", period))
                .with("summary", new Fields().with("total_value", portfolio.value()));
    }

    static Fields investor(Portfolio.Investor investor) {
        return new Fields()
                .with("name", investor.name())
                .with("pan", investor.pan())
                .with("email", investor.email())
                .with("mobile", investor.mobile())
                .with("address", String.join(" ", investor.address()) + " " + investor.pincode())
                .with("pincode", investor.pincode());
    }

    /** One list for all holder groups. */
    static <T> List<Fields> inGroups(
            Portfolio portfolio, Function<HolderGroup, List<T>> items, BiFunction<HolderGroup, T, Fields> describe) {
        return portfolio.groups().stream()
                .flatMap(group -> items.apply(group).stream().map(item -> describe.apply(group, item)))
                .toList();
    }

    static List<Fields> holders(List<Holder> holders, Function<Holder, String> pan) {
        return holders.stream()
                .map(holder -> new Fields().with("name", holder.name()).with("pan", pan.apply(holder)))
                .toList();
    }

    /** The positions come in the order that the response lists them in. */
    static Fields account(DematAccount account, List<Position> positions, Function<Position, Fields> describe) {
        var holdings = new Fields();
        HOLDING_LISTS.forEach((list, kinds) -> holdings.with(
                list,
                positions.stream()
                        .filter(position -> kinds.contains(position.security().kind()))
                        .map(describe)
                        .toList()));
        return new Fields()
                .with("demat_type", account.depository())
                .with("dp_name", account.dpName())
                .with("dp_id", account.dpId())
                .with("client_id", account.clientId())
                .with("value", account.value())
                .with("holdings", holdings);
    }

    /** Without terms, it is a holding that no table of debt lists. */
    static Fields holding(Position position, Security.Terms terms, boolean priced, Function<Movement, String> order) {
        Security security = position.security();
        boolean moved = !position.movements().isEmpty();
        Fields details = new Fields()
                .with("open_units", moved ? position.opening() : null)
                .with("close_units", moved ? position.units() : null)
                .with("coupon_rate", terms == null ? null : terms.coupon() + "%")
                .with("maturity_date", terms == null ? null : terms.maturity())
                .with("face_value", terms == null ? null : security.faceValue())
                .with("market_value", terms != null && priced ? security.price() : null);
        return new Fields()
                .with("isin", security.isin())
                .with("name", security.name())
                .with("units", position.units())
                .with("value", position.value())
                .with("additional_info", details)
                .with(
                        "transactions",
                        position.movements().stream()
                                .map(movement -> movement(movement, order.apply(movement)))
                                .toList());
    }

    private static Fields movement(Movement movement, String order) {
        String trade = movement.units().signum() > 0 ? "PURCHASE" : "REDEMPTION";
        boolean other = movement.nature() == Nature.PLEDGE || movement.nature() == Nature.CORPORATE_ACTION;
        return new Fields()
                .with("date", movement.date())
                .with("description", movement.description())
                .with("type", other ? "MISC" : trade)
                .with("units", movement.units())
                .with("balance", movement.balance())
                .with("additional_info", new Fields().with("order_no", order));
    }

    static Fields folio(Folio folio, Function<Scheme, Fields> describe) {
        return new Fields()
                .with("folio_number", folio.number())
                .with("amc", folio.amc())
                .with("registrar", folio.registrar())
                .with("value", folio.value())
                .with("schemes", folio.schemes().stream().map(describe).toList());
    }

    static Fields scheme(Scheme scheme, Function<FundEntry, Fields> describe) {
        return new Fields()
                .with("isin", scheme.fund().isin())
                .with("name", scheme.fund().name())
                .with("units", scheme.units())
                .with("nav", scheme.nav())
                .with("value", scheme.value())
                .with("cost", scheme.cost())
                .with("transactions", scheme.entries().stream().map(describe).toList());
    }

    static Fields entry(FundEntry entry) {
        return new Fields()
                .with("date", entry.date())
                .with("description", entry.description())
                .with("type", entry.kind())
                .with("amount", entry.amount())
                .with("units", entry.units())
                .with("nav", entry.nav())
                .with("balance", entry.balance())
                .with("dividend_rate", entry.dividendRate());
    }

    /** A depository prints no running balance, and stamp duty as a column. */
    static Fields depositoryEntry(FundEntry entry, BigDecimal stampDuty) {
        return entry(entry)
                .with("balance", null)
                .with(
                        "additional_info",
                        new Fields().with("price", entry.price()).with("stamp_duty", stampDuty));
    }

    /** A depository prints the two balances only for a scheme that moved. */
    static Fields ledgerEnds(Scheme scheme) {
        boolean moved = !scheme.entries().isEmpty();
        return new Fields()
                .with("open_units", moved ? scheme.opening() : null)
                .with("close_units", moved ? scheme.units() : null);
    }

    static List<Fields> pensions(Portfolio portfolio, boolean withAgency) {
        return inGroups(
                portfolio,
                group -> Stream.ofNullable(group.pension()).toList(),
                (group, pension) -> new Fields()
                        .with("pran", pension.pran())
                        .with("cra", withAgency ? pension.agency() : null)
                        .with("value", pension.value())
                        .with(
                                "funds",
                                pension.funds().stream().map(Truth::pensionFund).toList()));
    }

    private static Fields pensionFund(Pension.Fund fund) {
        return new Fields()
                .with("name", fund.name())
                .with("units", fund.units())
                .with("nav", fund.nav())
                .with("value", fund.value())
                .with("additional_info", new Fields().with("tier", fund.tier()));
    }
}
