package in.casmail.parser.model;

import org.jspecify.annotations.Nullable;

/** One owner of an account or folio. */
public record Holder(@Nullable String name, @Nullable String pan) {}
