package in.casmail.parser.model;

import java.math.BigDecimal;
import java.util.List;

/** Everything read from one Consolidated Account Statement. Lists keep the printed order. */
public record Statement(
        Issuer issuer,
        StatementPeriod period,
        Investor investor,
        List<DematAccount> dematAccounts,
        List<Folio> folios,
        List<LifePolicy> lifePolicies,
        List<NpsAccount> npsAccounts,
        Reconciliation reconciliation) {

    public Statement {
        dematAccounts = List.copyOf(dematAccounts);
        folios = List.copyOf(folios);
        lifePolicies = List.copyOf(lifePolicies);
        npsAccounts = List.copyOf(npsAccounts);
    }

    public BigDecimal dematValue() {
        return Valued.sum(dematAccounts);
    }

    public BigDecimal folioValue() {
        return Valued.sum(folios);
    }

    public BigDecimal npsValue() {
        return Valued.sum(npsAccounts);
    }

    /** The value of all accounts and folios. A policy's cover is no part of it. */
    public BigDecimal totalValue() {
        return dematValue().add(folioValue()).add(npsValue());
    }
}
