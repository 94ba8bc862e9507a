package in.casmail.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.ParseOutcome;
import in.casmail.parser.model.AssetClass;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Depository;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Holding;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.StatementPeriod;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.Position;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A statement for a test, and what the library makes of some. */
final class Cas {
    private final Issuer issuer;
    private final StatementPeriod period;
    private final List<Folio> folios;
    private final List<DematAccount> accounts = new ArrayList<>();
    private final List<NpsAccount> pensions = new ArrayList<>();
    private String addressee = "asha@example.org";
    private List<Reconciliation.Problem> problems = List.of();

    Cas(Issuer issuer, LocalDate from, LocalDate to, List<Fund> funds) {
        this.issuer = issuer;
        period = new StatementPeriod(from, to);
        folios = funds.stream().map(Fund::toFolio).toList();
    }

    static Cas cams(String from, String to, Fund... funds) {
        return new Cas(Issuer.CAMS, LocalDate.parse(from), LocalDate.parse(to), List.of(funds));
    }

    static Cas nsdl(String from, String to, Fund... funds) {
        return new Cas(Issuer.NSDL, LocalDate.parse(from), LocalDate.parse(to), List.of(funds));
    }

    /** From before any row, up to 1 January 2027. */
    static Cas whole(Fund... funds) {
        return cams("1990-01-01", "2027-01-01", funds);
    }

    static Portfolio portfolioOf(Cas... statements) {
        var builder = new PortfolioBuilder();
        Stream.of(statements).forEach(each -> builder.add("cas.pdf", each.parsed()));
        return builder.build();
    }

    static Position onlyPositionOf(Cas... statements) {
        List<Position> positions = portfolioOf(statements).positions();
        assertThat(positions).hasSize(1);
        return positions.get(0);
    }

    static Position positionOf(String rows) {
        return onlyPositionOf(whole(Fund.with(rows)));
    }

    /** Both the mail address and the CAS id. */
    Cas to(String name) {
        addressee = name;
        return this;
    }

    Cas mismatched() {
        problems = List.of(new Reconciliation.Problem(1, "Total", "1", "2"));
        return this;
    }

    Cas withDemat(String isin, int units) {
        var holding = new Holding(
                AssetClass.EQUITIES,
                isin,
                "Specimen Limited",
                BigDecimal.valueOf(units),
                BigDecimal.valueOf(units * 10L),
                List.of(),
                null,
                null,
                Holding.BondTerms.NONE);
        accounts.add(new DematAccount(
                Depository.CDSL,
                "12000001",
                null,
                "00000042",
                List.of(new Holder("Asha", "ZZXXXXXX0A")),
                List.of(holding),
                DematAccount.Details.ofPans(List.of())));
        return this;
    }

    Cas withPension(String pran, int value, NpsAccount.Fund... funds) {
        pensions.add(new NpsAccount(pran, null, BigDecimal.valueOf(value), List.of(), List.of(funds)));
        return this;
    }

    ParseOutcome parsed() {
        var investor = new Investor("Asha", null, addressee, null, null, null, addressee);
        return new ParseOutcome.Parsed(new Statement(
                issuer, period, investor, accounts, folios, List.of(), pensions, new Reconciliation(1, problems)));
    }
}
