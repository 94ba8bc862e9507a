package in.casmail.storage;

import in.casmail.storage.address.AddressRows;
import in.casmail.storage.address.AddressSecrets;
import in.casmail.storage.address.Addresses;
import in.casmail.storage.blob.BlobStore;
import in.casmail.storage.cluster.LocalLocks;
import in.casmail.storage.cluster.Locks;
import in.casmail.storage.cluster.PostgresLocks;
import in.casmail.storage.cluster.PostgresSignals;
import in.casmail.storage.cluster.Signals;
import in.casmail.storage.event.EventLog;
import in.casmail.storage.event.FailingWebhooks;
import in.casmail.storage.feed.Feeds;
import in.casmail.storage.file.Inbox;
import in.casmail.storage.file.PasswordGuesses;
import in.casmail.storage.file.Publisher;
import in.casmail.storage.file.Retention;
import in.casmail.storage.file.StoredFiles;
import in.casmail.storage.secret.Vault;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.PostgresDatabase;
import in.casmail.storage.tenant.ApiKeys;
import in.casmail.storage.tenant.UsageLog;
import in.casmail.storage.work.WorkQueue;
import java.time.Clock;
import java.util.Optional;
import javax.sql.DataSource;

/** Everything that is stored, on one database and one blob store, which it closes. All its parts are thread-safe. */
public final class Storage implements AutoCloseable {
    private final Database database;
    private final BlobStore blobs;
    private final Signals signals;
    private final Locks locks;
    private final EventLog events;
    private final UsageLog usage;
    private final ApiKeys keys;
    private final WorkQueue queue;
    private final AddressSecrets secrets;
    private final Addresses addresses;
    private final Inbox inbox;
    private final Publisher publisher;
    private final StoredFiles files;
    private final Feeds feeds;
    private final PasswordGuesses guesses;
    private final Retention retention;

    public Storage(
            Database database, BlobStore blobs, Vault vault, Lifetimes lifetimes, int filesPerAddress, Clock clock) {
        this.database = database;
        this.blobs = blobs;
        signals = database instanceof PostgresDatabase shared ? new PostgresSignals(shared) : new Signals();
        locks = database instanceof PostgresDatabase shared ? new PostgresLocks(shared) : new LocalLocks();
        var rows = new AddressRows(database, lifetimes, clock);
        events = new EventLog(database, clock);
        usage = new UsageLog(database, clock);
        keys = new ApiKeys(database, clock);
        queue = new WorkQueue(database, signals, events, clock);
        secrets = new AddressSecrets(database, vault, clock);
        addresses = new Addresses(database, rows, secrets, queue, lifetimes, clock);
        var failing = new FailingWebhooks(database, rows, queue, clock);
        publisher = new Publisher(database, rows, queue, signals, vault, events, failing, lifetimes, clock);
        inbox = new Inbox(database, blobs, rows, events, usage, queue, publisher, filesPerAddress, clock);
        feeds = new Feeds(database, failing, clock);
        files = new StoredFiles(database, vault, clock);
        guesses = new PasswordGuesses(database, clock);
        retention = new Retention(database, blobs, clock);
    }

    public Addresses addresses() {
        return addresses;
    }

    public AddressSecrets secrets() {
        return secrets;
    }

    public Inbox inbox() {
        return inbox;
    }

    public Publisher publisher() {
        return publisher;
    }

    public StoredFiles files() {
        return files;
    }

    public Feeds feeds() {
        return feeds;
    }

    public BlobStore blobs() {
        return blobs;
    }

    public PasswordGuesses guesses() {
        return guesses;
    }

    public Retention retention() {
        return retention;
    }

    public EventLog events() {
        return events;
    }

    public WorkQueue queue() {
        return queue;
    }

    public ApiKeys keys() {
        return keys;
    }

    public UsageLog usage() {
        return usage;
    }

    public Signals signals() {
        return signals;
    }

    public Locks locks() {
        return locks;
    }

    /** The database that nodes share; empty for a lone node. */
    public Optional<DataSource> clusterDatabase() {
        return database instanceof PostgresDatabase shared ? Optional.of(shared.pool()) : Optional.empty();
    }

    @Override
    public void close() {
        signals.close();
        database.close();
        blobs.close();
    }
}
