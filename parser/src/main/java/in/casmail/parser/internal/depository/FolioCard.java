package in.casmail.parser.internal.depository;

import in.casmail.parser.internal.text.Registrars;
import in.casmail.parser.internal.text.Text;
import in.casmail.parser.model.Holder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a statement says of a folio away from its table of holdings.
 *
 * @param isin the scheme that the card is for; null when it is for the whole folio
 * @param holders empty when the card names none
 */
public record FolioCard(
        String folio,
        @Nullable String isin,
        @Nullable String amc,
        @Nullable String registrar,
        @Nullable String kyc,
        List<Holder> holders) {

    public FolioCard {
        registrar = Registrars.named(registrar);
    }

    /** Whether the text begins with the first word of this fund house's name. */
    boolean namesHouseOf(@Nullable String text) {
        List<String> house = Text.words(Objects.requireNonNullElse(amc, ""));
        List<String> words = Text.words(Objects.requireNonNullElse(text, ""));
        return !house.isEmpty() && !words.isEmpty() && house.get(0).equals(words.get(0));
    }
}
