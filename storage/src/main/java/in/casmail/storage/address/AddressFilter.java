package in.casmail.storage.address;

import org.jspecify.annotations.Nullable;

/** Exact values that listed addresses must have; null allows any. The local part is in lower case. */
public record AddressFilter(
        @Nullable Boolean paused,
        @Nullable String reference,
        @Nullable String localPart) {}
