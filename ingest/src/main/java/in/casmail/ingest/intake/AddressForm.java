package in.casmail.ingest.intake;

import in.casmail.ingest.mime.Addresses;
import java.util.Optional;

/** How inbound addresses are written: {@code name@domain}, or {@code mailbox+name@its-domain} for a shared mailbox. */
public final class AddressForm {
    private final String domain;
    private final Optional<String> plusMailbox;

    public AddressForm(String domain, Optional<String> plusMailbox) {
        this.domain = Addresses.lowerCase(domain);
        this.plusMailbox = plusMailbox.map(Addresses::lowerCase);
    }

    public String domain() {
        return domain;
    }

    /** The address to hand out for an id or alias. */
    public String addressOf(String name) {
        return plusMailbox
                .map(mailbox -> plusPrefix(mailbox) + name + "@" + Addresses.domainOf(mailbox))
                .orElse(name + "@" + domain);
    }

    /** Whether the address is in either form, or is the shared mailbox itself. It need not be live. */
    public boolean isOurs(String address) {
        return nameIn(address).isPresent() || plusMailbox.equals(Optional.of(Addresses.lowerCase(address)));
    }

    /** The id or alias in an address of either form, in lower case. */
    public Optional<String> nameIn(String recipient) {
        String address = Addresses.lowerCase(recipient);
        String localPart = Addresses.localPartOf(address);
        return plusMailbox
                .filter(mailbox -> address.endsWith("@" + Addresses.domainOf(mailbox)))
                .map(AddressForm::plusPrefix)
                .filter(localPart::startsWith)
                .map(prefix -> localPart.substring(prefix.length()))
                .or(() -> address.endsWith("@" + domain) ? Optional.of(localPart) : Optional.empty());
    }

    private static String plusPrefix(String mailbox) {
        return Addresses.localPartOf(mailbox) + "+";
    }
}
