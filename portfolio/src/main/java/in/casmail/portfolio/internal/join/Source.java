package in.casmail.portfolio.internal.join;

import in.casmail.parser.model.Investor;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Statement;
import in.casmail.parser.model.StatementPeriod;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;

/**
 * The statement that a listing comes from.
 *
 * @param end the period's end; for one that prints none, a day before all others, so that it overrules nothing
 * @param series shared by the statements that go on from each other
 */
record Source(Issuer issuer, StatementPeriod period, LocalDate end, String series) {
    static Source of(Statement statement) {
        Investor investor = statement.investor();
        String series = isRegistrar(statement.issuer())
                ? Objects.toString(investor.email(), "").toLowerCase(Locale.ROOT)
                : Objects.toString(investor.casId(), "");
        return new Source(
                statement.issuer(),
                statement.period(),
                Objects.requireNonNullElse(statement.period().to(), LocalDate.MIN),
                statement.issuer().casType() + " " + series);
    }

    boolean isRegistrar() {
        return isRegistrar(issuer);
    }

    private static boolean isRegistrar(Issuer issuer) {
        return issuer == Issuer.CAMS || issuer == Issuer.KFINTECH;
    }
}
