package in.casmail.ingest.intake;

import in.casmail.ingest.mime.MimeLimits;
import in.casmail.ingest.origin.IssuerSenders;

/** Which mail is taken, whichever way it comes. */
public record IntakeSettings(
        AddressForm addressForm, IssuerSenders issuers, long maxMailBytes, MimeLimits mimeLimits) {}
