package in.casmail.parser.internal.reconcile;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A total, with the page that prints it, kept until there is something to compare it with. */
public record Printed(int page, String label, @Nullable BigDecimal amount) {}
