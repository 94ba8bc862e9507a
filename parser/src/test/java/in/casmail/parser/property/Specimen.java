package in.casmail.parser.property;

import in.casmail.fixtures.cdsl.CdslEdition;
import in.casmail.fixtures.ledger.Dice;
import in.casmail.fixtures.ledger.Portfolio;
import in.casmail.fixtures.ledger.Recipe;
import in.casmail.fixtures.nsdl.NsdlEdition;
import in.casmail.fixtures.page.Drawing;
import in.casmail.fixtures.page.Style;
import in.casmail.fixtures.registrar.RegistrarEdition;
import in.casmail.fixtures.registrar.RegistrarEdition.Registrar;
import in.casmail.parser.model.Issuer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.LongStream;

/** A random portfolio, drawn in a random edition and style, and the response that its ledger calls for. */
record Specimen(Issuer issuer, long seed, Record edition, Drawing drawing, Fields expected) {
    private static final int LARGEST_PORTFOLIO = 16;

    static Specimen random(Issuer issuer, long seed) {
        var dice = new Dice(seed + issuer.name().hashCode());
        Style style = Style.random(dice);
        int size = dice.between(1, LARGEST_PORTFOLIO);
        return switch (issuer) {
            case CAMS, KFINTECH -> {
                Portfolio portfolio = new Recipe(Recipe.Source.REGISTRAR, size, true).invent(dice);
                var edition = RegistrarEdition.random(Registrar.valueOf(issuer.name()), dice);
                yield new Specimen(
                        issuer,
                        seed,
                        edition,
                        edition.draw(portfolio, style),
                        new RegistrarTruth(portfolio, edition).response());
            }
            case NSDL -> {
                Portfolio portfolio = new Recipe(Recipe.Source.NSDL, size, true).invent(dice);
                var edition = NsdlEdition.random(dice);
                yield new Specimen(
                        issuer,
                        seed,
                        edition,
                        edition.draw(portfolio, style),
                        new NsdlTruth(portfolio, edition).response());
            }
            case CDSL -> {
                Portfolio portfolio = new Recipe(Recipe.Source.CDSL, size, true).invent(dice);
                var edition = CdslEdition.random(dice);
                yield new Specimen(
                        issuer,
                        seed,
                        edition,
                        edition.draw(portfolio, style),
                        new CdslTruth(portfolio, edition).response());
            }
        };
    }

    /** {@code -Dcasmail.tries=N} sets how many seeds a property is tried on, and {@code -Dcasmail.seed} the first. */
    static LongStream seeds(int usualTries) {
        long first = Long.getLong("casmail.seed", 0);
        return LongStream.range(first, first + Integer.getInteger("casmail.tries", usualTries));
    }

    /** Saves a file on which a property failed, so that it can be looked at. */
    Path keep(String suffix, byte[] pdf) {
        try {
            Path folder = Files.createDirectories(Path.of("target", "failed-statements"));
            return Files.write(
                    folder.resolve(issuer.name().toLowerCase(Locale.ROOT) + "-" + seed + suffix + ".pdf"), pdf);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
