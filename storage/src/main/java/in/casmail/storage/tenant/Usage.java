package in.casmail.storage.tenant;

import java.math.BigDecimal;
import java.time.Instant;

/** One accepted mail or one call of a parse route, and what it cost. */
public record Usage(String requestId, String feature, String path, int statusCode, BigDecimal credits, Instant at) {}
