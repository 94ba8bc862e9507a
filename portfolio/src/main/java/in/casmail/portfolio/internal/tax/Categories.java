package in.casmail.portfolio.internal.tax;

import in.casmail.portfolio.model.TaxClass;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The categories of AMFI whose schemes are all of one tax class. The others mix classes. */
public final class Categories {
    private static final Map<TaxClass, Pattern> PATTERNS = Map.of(
            TaxClass.EQUITY,
            Pattern.compile("^equity scheme|^elss|aggressive hybrid|arbitrage fund|equity savings"),
            TaxClass.DEBT,
            Pattern.compile("^debt scheme|^(?:income|gilt|liquid|money market)$|conservative hybrid"),
            TaxClass.OTHER,
            Pattern.compile("gold etf|(?:fof|funds? of funds) overseas|balanced hybrid"));

    private Categories() {}

    public static Optional<TaxClass> classOf(String category) {
        String words =
                category.toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", " ").strip();
        return Stream.of(TaxClass.values())
                .filter(taxClass -> Objects.requireNonNull(PATTERNS.get(taxClass))
                        .matcher(words)
                        .find())
                .findFirst();
    }
}
