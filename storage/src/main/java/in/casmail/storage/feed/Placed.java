package in.casmail.storage.feed;

import org.jspecify.annotations.Nullable;

/** A file or an event in its tenant's feed, with its address's present reference. */
public record Placed<T>(
        long place, String addressId, @Nullable String reference, T item) {}
