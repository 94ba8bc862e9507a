package in.casmail.parser.property;

import in.casmail.fixtures.ledger.Folio;
import in.casmail.fixtures.ledger.Money;
import in.casmail.fixtures.ledger.Portfolio;
import in.casmail.fixtures.ledger.Scheme;
import in.casmail.fixtures.registrar.RegistrarEdition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The response to a CAMS or KFintech statement: the ledger, less what the edition does not print. */
record RegistrarTruth(Portfolio portfolio, RegistrarEdition edition) {

    Fields response() {
        Portfolio.Investor investor = portfolio.investor();
        String address = String.join(" ", investor.address()) + " - " + investor.pincode() + " India";
        return Truth.response(
                        edition.registrar().name(), edition.summary() ? portfolio.to() : portfolio.from(), portfolio)
                .with(
                        "investor",
                        Truth.investor(investor).with("address", address).with("pan", commonPan()))
                .with("demat_accounts", List.of())
                .with("mutual_funds", edition.summary() ? summaryFolios() : detailedFolios());
    }

    private String commonPan() {
        List<String> pans = portfolio.folios().stream()
                .map(Folio::pan)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return pans.size() == 1 && !edition.summary() ? pans.get(0) : null;
    }

    private List<Fields> detailedFolios() {
        return groupedBy(Folio::amc)
                .flatMap(List::stream)
                .map(folio -> Truth.folio(folio, this::detailedScheme)
                        .with(
                                "linked_holders",
                                edition.people()
                                        ? List.of(new Fields()
                                                .with("name", folio.holder())
                                                .with("pan", folio.pan()))
                                        : List.of())
                        .with(
                                "additional_info",
                                new Fields()
                                        .with("pan", folio.pan())
                                        .with("kyc", folio.kyc())
                                        .with("pankyc", folio.panStatus())))
                .toList();
    }

    /** A summary names no fund house, so two houses' folios with one number and registrar cannot be told apart. */
    private List<Fields> summaryFolios() {
        return groupedBy(folio -> edition.numberOf(folio) + folio.registrar())
                .map(alike -> Truth.folio(alike.get(0), this::summaryScheme)
                        .with("folio_number", edition.numberOf(alike.get(0)))
                        .with("amc", null)
                        .with("value", Money.sum(alike, Folio::value))
                        .with(
                                "schemes",
                                alike.stream()
                                        .flatMap(folio -> folio.schemes().stream())
                                        .map(this::summaryScheme)
                                        .toList()))
                .toList();
    }

    private Stream<List<Folio>> groupedBy(Function<Folio, String> key) {
        return portfolio.folios().stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    private Fields detailedScheme(Scheme scheme) {
        Fields details = details(scheme)
                .with("advisor", scheme.advisor())
                .with("open_units", scheme.opening())
                .with("is_demat", edition.dematMarkers() ? scheme.fund().demat() : null);
        return scheme(scheme)
                .with("nominees", edition.people() ? scheme.nominees() : List.of())
                .with("additional_info", details);
    }

    private Fields summaryScheme(Scheme scheme) {
        return scheme(scheme)
                .with("transactions", List.of())
                .with("additional_info", details(scheme).with("open_units", null));
    }

    private Fields scheme(Scheme scheme) {
        return Truth.scheme(scheme, Truth::entry)
                .with("isin", edition.isins() ? scheme.fund().isin() : null)
                .with("cost", edition.costs() ? scheme.cost() : null);
    }

    private Fields details(Scheme scheme) {
        return new Fields()
                .with("rta_code", scheme.fund().code())
                .with("close_units", scheme.units())
                .with("valuation_date", portfolio.to());
    }
}
