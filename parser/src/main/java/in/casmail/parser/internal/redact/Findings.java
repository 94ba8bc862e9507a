package in.casmail.parser.internal.redact;

import in.casmail.parser.internal.text.Numbers;
import in.casmail.parser.model.DematAccount;
import in.casmail.parser.model.Folio;
import in.casmail.parser.model.Holder;
import in.casmail.parser.model.Investor;
import in.casmail.parser.model.LifePolicy;
import in.casmail.parser.model.NpsAccount;
import in.casmail.parser.model.Reconciliation;
import in.casmail.parser.model.Statement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the parser found in a statement, sorted into what must go and what the checks need. Empty for a refused file. */
final class Findings {
    /** A figure with fewer digits fits its cell, and with a point or a comma is known by its shape. */
    private static final int DIGITS_THAT_MAY_WRAP = 7;

    private final Set<List<String>> names = new HashSet<>();
    private final Set<List<String>> identifiers = new HashSet<>();
    private List<String> address = List.of();
    private final Set<String> publicWords = new HashSet<>();
    private final Set<String> isins = new HashSet<>();
    private final Set<LocalDate> dates = new HashSet<>();
    private final Set<BigDecimal> figures = new HashSet<>();
    private @Nullable LocalDate lastDay;

    static Findings of(Statement statement) {
        var findings = new Findings();
        findings.addInvestor(statement.investor());
        statement.dematAccounts().forEach(findings::addAccount);
        statement.folios().forEach(findings::addFolio);
        statement.npsAccounts().forEach(findings::addPension);
        statement.lifePolicies().forEach(findings::addPolicy);
        statement.reconciliation().problems().forEach(findings::addProblem);
        Facts.of(statement, findings::addFact);
        findings.lastDay = statement.period().to();
        return findings;
    }

    /** The words of each person's name. */
    Set<List<String>> names() {
        return names;
    }

    /** The words and numbers of each identifier. */
    Set<List<String>> identifiers() {
        return identifiers;
    }

    List<String> address() {
        return address;
    }

    /** Whether the word is in the name of a company or a scheme. */
    boolean isPublic(String word) {
        return publicWords.contains(word);
    }

    boolean hasIsin(String isin) {
        return isins.contains(isin);
    }

    boolean hasDate(LocalDate date) {
        return dates.contains(date);
    }

    /** Knows only whole numbers and long figures, whose shape does not tell them from identifiers. */
    boolean hasFigure(String printed) {
        BigDecimal figure = Numbers.parse(printed);
        return figure != null && figures.contains(figure.abs().stripTrailingZeros());
    }

    @Nullable
    LocalDate lastDay() {
        return lastDay;
    }

    private void addInvestor(Investor investor) {
        addName(investor.name());
        address = wordsOf(investor.address());
        addIdentifiers(investor.pan(), investor.email(), investor.mobile(), investor.pincode(), investor.casId());
    }

    private void addAccount(DematAccount account) {
        addHolders(account.holders());
        addIdentifiers(
                account.dpId(),
                account.clientId(),
                account.boId(),
                account.details().email());
        // The cell may only say whether there is a nominee.
        List<String> nominee = wordsOf(account.details().nominee());
        if (!nominee.stream().allMatch(word -> Vocabulary.kindOf(word) == Vocabulary.Kind.STATEMENT)) {
            names.add(nominee);
        }
        publicWords.addAll(wordsOf(account.dpName()));
        account.holdings().forEach(holding -> publicWords.addAll(wordsOf(holding.name())));
    }

    private void addFolio(Folio folio) {
        addHolders(folio.holders());
        addIdentifiers(folio.number(), folio.pan());
        publicWords.addAll(wordsOf(folio.amc()));
        folio.schemes().forEach(scheme -> {
            scheme.nominees().forEach(this::addName);
            publicWords.addAll(wordsOf(scheme.name()));
        });
    }

    private void addPension(NpsAccount account) {
        addHolders(account.holders());
        addIdentifiers(account.pran());
        account.funds().forEach(fund -> publicWords.addAll(wordsOf(fund.name())));
    }

    private void addPolicy(LifePolicy policy) {
        addName(policy.lifeAssured());
        addIdentifiers(policy.policyNumber());
        publicWords.addAll(wordsOf(policy.provider()));
    }

    /** A number that was found in place of words is a row left unread, and may be anything. */
    private void addProblem(Reconciliation.Problem problem) {
        if (Numbers.isFigure(problem.expected()) && Numbers.isFigure(problem.found())) {
            addFact(Numbers.parse(problem.expected()));
            addFact(Numbers.parse(problem.found()));
        }
    }

    private void addFact(@Nullable Object fact) {
        if (fact instanceof BigDecimal figure) {
            BigDecimal plain = figure.abs().stripTrailingZeros();
            if (plain.scale() <= 0 || figure.precision() >= DIGITS_THAT_MAY_WRAP) {
                figures.add(plain);
            }
        } else if (fact instanceof LocalDate date) {
            dates.add(date);
        } else if (fact instanceof String isin) {
            isins.add(Characters.lower(isin));
        }
    }

    private void addHolders(List<Holder> holders) {
        for (Holder holder : holders) {
            addName(holder.name());
            addIdentifiers(holder.pan());
        }
    }

    private void addName(@Nullable String name) {
        names.add(wordsOf(name));
    }

    /** "Not Registered" and the like may stand in an identifier's place. */
    private void addIdentifiers(@Nullable String... printed) {
        for (String each : printed) {
            if (each != null && (Characters.digitsIn(each) > 0 || each.contains("@"))) {
                identifiers.add(wordsOf(each));
            }
        }
    }

    private static List<String> wordsOf(@Nullable String text) {
        return text == null ? List.of() : Characters.words(text);
    }
}
