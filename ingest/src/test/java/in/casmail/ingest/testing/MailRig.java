package in.casmail.ingest.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.casmail.ingest.dkim.Dkim;
import in.casmail.ingest.dkim.DkimKeys;
import in.casmail.ingest.intake.AddressForm;
import in.casmail.ingest.intake.Intake;
import in.casmail.ingest.intake.IntakeSettings;
import in.casmail.ingest.intake.Verdict;
import in.casmail.ingest.mime.MimeLimits;
import in.casmail.ingest.origin.IssuerSenders;
import in.casmail.ingest.spool.Spool;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.address.AddressOptions;
import in.casmail.storage.event.Event;
import in.casmail.storage.file.PdfFacts;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestStorage;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A real intake on real storage, with a DNS server on loopback. */
public final class MailRig implements AutoCloseable {
    public static final String DOMAIN = "import.example.com";
    public static final String PLUS_MAILBOX = "cas@example.com";
    public static final int MAX_MAIL_BYTES = 3_000_000;
    public static final int FILES_PER_ADDRESS = 5;
    public static final byte[] PDF = pdf("statement");

    public final TestClock clock = new TestClock();
    public final MeterRegistry meters = new SimpleMeterRegistry();
    public final TestDns dns = new TestDns();
    public final Storage storage;
    public final Intake intake;
    private final Path folder;

    public MailRig(Path folder) throws IOException {
        this.folder = folder;
        storage = TestStorage.open(folder, clock, FILES_PER_ADDRESS);
        var settings = new IntakeSettings(
                new AddressForm(DOMAIN, Optional.of(PLUS_MAILBOX)),
                new IssuerSenders(Map.of()),
                MAX_MAIL_BYTES,
                new MimeLimits(20, 500, 20));
        var dkim = new Dkim(new DkimKeys(Optional.of(dns.address()), Duration.ofSeconds(20), clock), clock);
        intake = new Intake(settings, new Spool(folder.resolve("spool")), dkim, storage, meters);
    }

    /** Bytes that pass for a PDF, and differ from those with another mark. */
    public static byte[] pdf(String mark) {
        return ("%PDF-1.7\n" + mark + "\n%%EOF\n").getBytes(UTF_8);
    }

    public static String emailOf(Address address) {
        return address.localPart() + "@" + DOMAIN;
    }

    public Address address() {
        return address(List.of(), /* paused= */ false, /* requireDkim= */ false);
    }

    public Address pausedAddress() {
        return address(List.of(), /* paused= */ true, /* requireDkim= */ false);
    }

    public Address addressAllowing(String... sources) {
        return address(List.of(sources), /* paused= */ false, /* requireDkim= */ false);
    }

    public Address addressRequiringDkim(String... sources) {
        return address(List.of(sources), /* paused= */ false, /* requireDkim= */ true);
    }

    public Verdict receive(byte[] mail, Address... recipients) throws IOException {
        try (Spool.Scope scope = intake.newScope()) {
            var spooled = scope.copyOf(new ByteArrayInputStream(mail));
            return Verdict.forAll(intake.receive(spooled, Optional.of("asha@example.org"), List.of(recipients)));
        }
    }

    public List<StoredFile> files(Address address) {
        TestStorage.publishWaitingMail(storage);
        return TestStorage.publishedFiles(storage, address);
    }

    public List<PdfFacts> facts(Address address) {
        return files(address).stream().map(StoredFile::facts).toList();
    }

    public byte[] bytesOf(StoredFile file) throws IOException {
        try (InputStream in = storage.blobs().open(file.id())) {
            return in.readAllBytes();
        }
    }

    public List<Event> events(Address address) {
        return TestStorage.events(storage, address);
    }

    /** Each event's reason, or its type if it has none. */
    public List<String> history(Address address) {
        return events(address).stream()
                .map(event -> event.reason() == null ? event.type() : event.reason())
                .toList();
    }

    /** Makes every write below {@code spool} or {@code blobs} fail, as a full disk would, until it is closed. */
    public AutoCloseable breakFolder(String name) throws IOException {
        Path broken = folder.resolve(name);
        Path aside = Files.move(broken, folder.resolve(name + "-aside"));
        Files.createFile(broken);
        return () -> {
            Files.delete(broken);
            Files.move(aside, broken);
        };
    }

    @Override
    public void close() {
        storage.close();
        dns.close();
    }

    private Address address(List<String> sources, boolean paused, boolean requireDkim) {
        return TestStorage.createAddress(
                storage, new AddressOptions("https://app.example.com/", sources, null, Map.of(), paused, requireDkim));
    }
}
