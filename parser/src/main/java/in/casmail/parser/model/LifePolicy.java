package in.casmail.parser.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A life insurance policy in an e-insurance account. */
public record LifePolicy(
        @Nullable String policyNumber,
        @Nullable String provider,
        @Nullable String policyName,
        @Nullable String lifeAssured,
        @Nullable String status,
        @Nullable String premiumFrequency,
        @Nullable BigDecimal sumAssured,
        @Nullable BigDecimal premiumAmount) {}
