package in.casmail.parser.property;

import in.casmail.fixtures.cdsl.CdslEdition;
import in.casmail.fixtures.ledger.DematAccount;
import in.casmail.fixtures.ledger.Folio;
import in.casmail.fixtures.ledger.Holder;
import in.casmail.fixtures.ledger.HolderGroup;
import in.casmail.fixtures.ledger.Portfolio;
import in.casmail.fixtures.ledger.Position;
import in.casmail.fixtures.ledger.Scheme;
import java.util.List;
import java.util.stream.Stream;

/** The response to a CDSL statement: the ledger, less what the edition does not print. */
record CdslTruth(Portfolio portfolio, CdslEdition edition) {

    Fields response() {
        Portfolio.Investor investor = portfolio.investor();
        return Truth.response("cdsl", portfolio.from(), portfolio)
                .with(
                        "investor",
                        Truth.investor(investor)
                                .with("cas_id", "ZZ" + investor.casId())
                                .with("email", fromCard(investor.email()))
                                .with("mobile", fromCard(investor.mobile())))
                .with("demat_accounts", Truth.inGroups(portfolio, HolderGroup::accounts, this::account))
                .with("mutual_funds", Truth.inGroups(portfolio, HolderGroup::folios, this::folio))
                .with("nps", Truth.pensions(portfolio, true));
    }

    private Fields account(HolderGroup group, DematAccount account) {
        List<Position> bonds = edition.bondRows(account);
        List<Position> positions = Stream.of(edition.mainRows(account), bonds, account.moved())
                .flatMap(List::stream)
                .distinct()
                .toList();
        Fields card = new Fields()
                .with("status", fromCard("Active"))
                .with("bo_sub_status", fromCard("Individual-Resident"))
                .with("bsda", fromCard("NO"))
                .with("nominee", fromCard("Registered"))
                .with("email", fromCard(portfolio.investor().email()));
        return Truth.account(
                        account,
                        positions,
                        position -> Truth.holding(
                                position,
                                bonds.contains(position) ? position.security().terms() : null,
                                true,
                                movement -> movement.description().contains("Txn:") ? movement.order() : null))
                .with("linked_holders", Truth.holders(group.holders(), Holder::pan))
                .with("additional_info", card);
    }

    private Fields folio(HolderGroup group, Folio folio) {
        return Truth.folio(folio, scheme -> scheme(folio, scheme))
                .with("registrar", fromCard(folio.registrar()))
                .with("linked_holders", Truth.holders(group.holders(), Holder::pan));
    }

    private Fields scheme(Folio folio, Scheme scheme) {
        Fields details = Truth.ledgerEnds(scheme)
                .with("rta_code", scheme.fund().code())
                .with("advisor", edition.advisorOf(folio, scheme));
        return Truth.scheme(scheme, entry -> Truth.depositoryEntry(entry, entry.stampDuty()))
                .with("cost", edition.printsCost(scheme) ? scheme.cost() : null)
                .with("additional_info", details);
    }

    private String fromCard(String value) {
        return edition.cards() ? value : null;
    }
}
