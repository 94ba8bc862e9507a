package in.casmail.api.routes;

import in.casmail.webhook.outbound.TargetGuard;

/** What the operator's settings say about an address's fields. */
public record AddressRules(int mostKeepDays, TargetGuard guard) {}
