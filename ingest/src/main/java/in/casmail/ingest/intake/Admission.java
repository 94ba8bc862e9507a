package in.casmail.ingest.intake;

import in.casmail.storage.address.Address;

/** Whether a recipient takes mail now. */
public sealed interface Admission {
    record Admitted(Address address) implements Admission {}

    record Refused(Verdict verdict) implements Admission {}
}
