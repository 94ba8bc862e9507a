package in.casmail.storage.feed;

import org.jspecify.annotations.Nullable;

/**
 * A page of a feed.
 *
 * @param beyond only items past this place, in the direction of reading; null to start at the feed's end or beginning
 */
public record Window(@Nullable Long beyond, boolean newestFirst, int limit) {}
