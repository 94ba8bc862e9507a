package in.casmail.storage.secret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.casmail.storage.Lifetimes;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import in.casmail.storage.blob.DiskBlobStore;
import in.casmail.storage.sql.Database;
import in.casmail.storage.testing.ParseResults;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestStorage;
import in.casmail.storage.work.Job;
import in.casmail.storage.work.JobKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changing the secret, on either database. */
public abstract class RotationContract {
    private static final Duration QUIET = Duration.ofMinutes(2);
    private static final Vault OLD = new Vault("old");
    private static final Vault OLD_FIRST = new Vault("old", "new");
    private static final Vault NEW_FIRST = new Vault("new", "old");
    private static final Vault NEW = new Vault("new");

    private final TestClock clock = new TestClock();
    private final List<Storage> opened = new ArrayList<>();
    private Path folder;
    private Database database;

    protected abstract Database openDatabase(Path folder) throws Exception;

    @BeforeEach
    void open(@TempDir Path temporary) throws Exception {
        folder = temporary;
        database = openDatabase(folder);
    }

    @AfterEach
    void close() {
        opened.forEach(Storage::close);
        database.close();
    }

    private SecretsInUse secrets(Vault vault) {
        return new SecretsInUse(database, vault, clock);
    }

    private Storage node(Vault vault) throws IOException {
        assertThat(secrets(vault).admit()).isTrue();
        var storage =
                new Storage(database, new DiskBlobStore(folder.resolve("blobs")), vault, Lifetimes.DEFAULT, 10, clock);
        opened.add(storage);
        return storage;
    }

    /** An address with a value in every sealed column. */
    private static Address fill(Storage storage) {
        Address address = TestStorage.createAddress(storage, TestStorage.callback("https://example.com/"), "password");
        storage.secrets().rotateWebhookSecret(address.id());
        storage.inbox().accept(address.id(), TestStorage.mail(new byte[1]));
        Job job = storage.queue().claim(JobKind.PARSE, 1, Set.of()).get(0);
        TestStorage.publish(storage, job, ParseResults.withHoldings("[1]"));
        return address;
    }

    private static void assertOpens(Storage storage, Address address) throws IOException {
        assertThat(storage.secrets().pdfPasswords(address.id())).containsExactly("password");
        assertThat(storage.secrets().webhookSecrets(address.id()))
                .hasSize(2)
                .allMatch(secret -> secret.startsWith("whsec_"));
        assertThat(storage.files()
                        .holdings(TestStorage.publishedFiles(storage, address).get(0))
                        .orElseThrow())
                .hasContent("[1]");
    }

    @Test
    void nodesChangeOneAtATimeAndInTheEndNothingNeedsTheOldSecret() throws IOException {
        Storage before = node(OLD);
        List<Address> addresses = new ArrayList<>();
        for (int count = 0; count < 26; count++) {
            addresses.add(fill(before));
        }
        Storage waiting = node(OLD_FIRST);
        assertThat(secrets(OLD).count()).isOne();
        assertThat(secrets(NEW).admit()).isFalse();

        Storage changed = node(NEW_FIRST);
        addresses.addAll(List.of(fill(waiting), fill(changed)));
        assertOpens(changed, addresses.get(26));
        assertOpens(waiting, addresses.get(27));
        assertThat(secrets(OLD).admit()).isFalse();
        assertThat(secrets(OLD).missing()).isOne();

        clock.advance(QUIET);
        secrets(OLD_FIRST).renew();
        secrets(NEW_FIRST).retireOthers(QUIET);
        assertThat(secrets(NEW).admit())
                .as("while a node still seals with the old one")
                .isFalse();

        clock.advance(QUIET);
        secrets(NEW_FIRST).retireOthers(QUIET);

        Storage after = node(NEW);
        for (Address address : addresses) {
            assertOpens(after, address);
        }
        assertThat(secrets(NEW).count()).isOne();
        assertThat(secrets(OLD).admit()).isFalse();
    }

    @Test
    void aValueThatDoesNotOpenIsNamedAndKeepsTheOldSecretInUse() throws IOException {
        Storage before = node(OLD);
        Address damaged = fill(before);
        Address erased = fill(before);
        database.update(sql -> {
            sql.execute("UPDATE addresses SET pdf_passwords = ? WHERE id = ?", new byte[3], damaged.id());
            sql.execute("UPDATE addresses SET pdf_passwords = ? WHERE id = ?", new byte[0], erased.id());
        });
        Storage changed = node(NEW_FIRST);

        assertThatThrownBy(() -> secrets(NEW_FIRST).retireOthers(Duration.ZERO))
                .hasMessageStartingWith("1 of the stored values")
                .hasMessageEndingWith("addresses.pdf_passwords of " + damaged.id());
        assertThat(secrets(NEW).admit()).isFalse();

        changed.retention().deleteAddress(damaged.id());
        secrets(NEW_FIRST).retireOthers(Duration.ZERO);
        assertThat(secrets(NEW).admit()).isTrue();
    }

    @Test
    void everyBinaryColumnIsResealed() {
        List<String> listed = Resealing.TABLES.stream()
                .flatMap(table -> table.columns().stream().map(column -> table.name() + "." + column))
                .toList();

        List<String> binary =
                database.read(sql -> sql.queryMetadata((org.jdbi.v3.core.statement.MetaData.MetaDataResultSetProvider)
                                schema -> schema.getColumns(null, "public", "%", "%"))
                        .mapToMap()
                        .filter(column -> Set.of("BLOB", "bytea").contains(String.valueOf(column.get("type_name"))))
                        .map(column -> column.get("table_name") + "." + column.get("column_name"))
                        .list());

        assertThat(listed).containsExactlyInAnyOrderElementsOf(binary);
    }
}
