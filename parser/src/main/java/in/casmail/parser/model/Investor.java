package in.casmail.parser.model;

import org.jspecify.annotations.Nullable;

/** The addressee. Masked values stay masked. */
public record Investor(
        @Nullable String name,
        @Nullable String pan,
        @Nullable String email,
        @Nullable String mobile,
        @Nullable String address,
        @Nullable String pincode,
        @Nullable String casId) {}
