package in.casmail.parser.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A demat account with its holders, the first one first. */
public record DematAccount(
        Depository depository,
        @Nullable String dpId,
        @Nullable String dpName,
        @Nullable String clientId,
        List<Holder> holders,
        List<Holding> holdings,
        Details details)
        implements Valued {

    public DematAccount {
        holders = List.copyOf(holders);
        holdings = List.copyOf(holdings);
    }

    /** The 16-digit number of a CDSL account; null for an NSDL one. */
    public @Nullable String boId() {
        return depository == Depository.CDSL && dpId != null && clientId != null ? dpId + clientId : null;
    }

    public List<Holding> holdings(AssetClass assetClass) {
        List<Holding> ofClass = new ArrayList<>();
        for (Holding holding : holdings) {
            if (holding.assetClass() == assetClass) {
                ofClass.add(holding);
            }
        }
        return List.copyOf(ofClass);
    }

    @Override
    public BigDecimal value() {
        return Valued.sum(holdings);
    }

    /** What a CDSL statement prints on an account's card, and the PANs that an NSDL one links to it. */
    public record Details(
            @Nullable String status,
            @Nullable String boStatus,
            @Nullable String boSubStatus,
            @Nullable String boType,
            @Nullable String bsda,
            @Nullable String nominee,
            @Nullable String email,
            List<String> linkedPans) {

        public Details {
            linkedPans = List.copyOf(linkedPans);
        }

        public static Details ofPans(List<String> linkedPans) {
            return new Details(null, null, null, null, null, null, null, linkedPans);
        }
    }
}
