package in.casmail.parser.property;

import in.casmail.fixtures.ledger.DematAccount;
import in.casmail.fixtures.ledger.Folio;
import in.casmail.fixtures.ledger.HolderGroup;
import in.casmail.fixtures.ledger.Portfolio;
import in.casmail.fixtures.ledger.Position;
import in.casmail.fixtures.ledger.Scheme;
import in.casmail.fixtures.ledger.Security;
import in.casmail.fixtures.nsdl.NsdlEdition;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The response to an NSDL statement: the ledger, less what the edition does not print. */
record NsdlTruth(Portfolio portfolio, NsdlEdition edition) {

    Fields response() {
        Fields investor = Truth.investor(portfolio.investor())
                .with("pan", edition.pan(portfolio.groups().get(0).holders().get(0)))
                .with("cas_id", "1" + portfolio.investor().casId());
        return Truth.response("nsdl", portfolio.from(), portfolio)
                .with("investor", investor)
                .with("demat_accounts", Truth.inGroups(portfolio, HolderGroup::accounts, this::account))
                .with("mutual_funds", Truth.inGroups(portfolio, HolderGroup::folios, this::folio))
                .with("nps", Truth.pensions(portfolio, edition.asIn2025()))
                .with(
                        "insurance",
                        new Fields()
                                .with(
                                        "life_insurance_policies",
                                        portfolio.policies().stream()
                                                .map(NsdlTruth::policy)
                                                .toList()));
    }

    private Fields account(HolderGroup group, DematAccount account) {
        boolean own = account.depository() == DematAccount.Depository.NSDL;
        List<Position> rows = NsdlEdition.rowsOf(account).stream()
                .sorted(Comparator.comparing(position -> position.security().kind()))
                .toList();
        List<Position> positions = Stream.concat(rows.stream(), account.moved().stream())
                .distinct()
                .toList();
        return Truth.account(
                        account,
                        positions,
                        position -> Truth.holding(
                                position,
                                own && rows.contains(position)
                                        ? position.security().terms()
                                        : null,
                                position.security().kind() == Security.Kind.GOLD_BOND,
                                movement -> own ? movement.order() : null))
                .with("linked_holders", Truth.holders(group.holders(), edition::pan));
    }

    private Fields folio(HolderGroup group, Folio folio) {
        return Truth.folio(folio, this::scheme)
                .with(
                        "linked_holders",
                        Truth.holders(group.holders(), holder -> edition.footer() ? null : edition.pan(holder)))
                .with("additional_info", new Fields().with("kyc", folio.kyc()));
    }

    private Fields scheme(Scheme scheme) {
        return Truth.scheme(
                        scheme,
                        entry -> Truth.depositoryEntry(
                                entry, edition.stampDuty() && entry.units() != null ? entry.stampDuty() : null))
                .with("nav", scheme.units().signum() == 0 ? null : scheme.nav())
                .with("cost", edition.folioColumns() == NsdlEdition.FolioColumns.SIX ? null : scheme.cost())
                .with("additional_info", Truth.ledgerEnds(scheme));
    }

    private static Fields policy(Portfolio.Policy policy) {
        return new Fields()
                .with("policy_number", policy.number())
                .with("provider", policy.provider())
                .with("policy_name", policy.name())
                .with("life_assured", policy.lifeAssured())
                .with("status", policy.status())
                .with("premium_frequency", policy.frequency())
                .with("premium_amount", policy.premium())
                .with("sum_assured", policy.sumAssured());
    }
}
