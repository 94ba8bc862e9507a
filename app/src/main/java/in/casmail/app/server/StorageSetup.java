package in.casmail.app.server;

import in.casmail.app.settings.Settings;
import in.casmail.app.settings.SettingsException;
import in.casmail.storage.Installation;
import in.casmail.storage.blob.BlobStore;
import in.casmail.storage.blob.DiskBlobStore;
import in.casmail.storage.blob.S3BlobStore;
import in.casmail.storage.blob.S3Settings;
import in.casmail.storage.copy.RowCopy;
import in.casmail.storage.secret.Ids;
import in.casmail.storage.secret.SecretsInUse;
import in.casmail.storage.secret.Vault;
import in.casmail.storage.sql.Database;
import in.casmail.storage.tenant.ApiKey;
import in.casmail.storage.tenant.ApiKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Opens a node's storage, and refuses settings that would strand what is already stored. */
final class StorageSetup {
    private static final Logger LOG = LoggerFactory.getLogger(StorageSetup.class);
    static final String SECRET_FILE = "secret-key";
    private static final String API_KEY_FILE = "api-key";
    private static final int SHORTEST_SAFE_SECRET = 24;

    private final Settings settings;
    private final DataFolder folder;

    StorageSetup(Settings settings, DataFolder folder) {
        this.settings = settings;
        this.folder = folder;
    }

    /** Neither end of a copy to a cluster may run in place of the other. */
    void refuseStaleCopies(Database database) {
        if (!settings.database().isCluster() && Files.exists(folder.file(CopyToCluster.MARKER))) {
            throw new SettingsException(
                    "The data in CASMAIL_DATA_DIR was copied to a cluster, so set CASMAIL_DATABASE_URL."
                            + " To go back to it as it was then, stop the cluster and delete "
                            + folder.file(CopyToCluster.MARKER));
        }
        if (settings.database().isCluster() && RowCopy.isUnfinishedIn(database)) {
            throw new SettingsException(
                    "CASMAIL_DATABASE_URL: this database holds an unfinished copy; run casmail copy-to-cluster again");
        }
    }

    Vault vault(Database database, Clock clock) throws IOException {
        Optional<String> given = settings.secretKey();
        given.ifPresent(secret -> warnIfShort(secret, "CASMAIL_SECRET_KEY"));
        String secret =
                given.isPresent() ? given.get() : folder.readSecret(SECRET_FILE).orElse(null);
        var installation = new Installation(database);
        if (secret == null && !installation.hasSecret()) {
            secret = Ids.random("", 32);
            folder.writeSecret(SECRET_FILE, secret);
        }
        Vault vault = secret == null
                ? null
                : new Vault(secret, settings.secondarySecretKey().orElse(null));
        if (vault == null || !new SecretsInUse(database, vault, clock).admit()) {
            throw new SettingsException(
                    "CASMAIL_SECRET_KEY (or the file " + folder.file(SECRET_FILE) + ") does not open"
                            + " all of this database's passwords and holdings. To change the secret, and until that is done,"
                            + " give the other one as CASMAIL_SECONDARY_SECRET_KEY");
        }
        return vault;
    }

    BlobStore blobs(Database database) throws IOException {
        var installation = new Installation(database);
        Optional<S3Settings> s3 = settings.s3();
        BlobStore blobs;
        Optional<String> elsewhere;
        try {
            blobs = s3.isPresent()
                    ? S3BlobStore.open(s3.get(), installation.bucketPrefix(), folder.spool())
                    : new DiskBlobStore(folder.blobs());
            elsewhere = installation.pdfsLeftElsewhere(blobs);
        } catch (IOException e) {
            throw new SettingsException(
                    (s3.isPresent() ? "CASMAIL_S3_BUCKET: " : "CASMAIL_DATA_DIR: ") + e.getMessage());
        }
        if (elsewhere.isPresent()) {
            blobs.close();
            throw new SettingsException(
                    "CASMAIL_S3_BUCKET or CASMAIL_S3_ENDPOINT has changed, but stored PDFs are still only in "
                            + elsewhere.get() + ". Go back until they have expired, or copy them over first");
        }
        return blobs;
    }

    /** Makes sure that there is an operator's key, and says where to find it. */
    Optional<Path> operatorKey(ApiKeys keys) throws IOException {
        Optional<String> given = settings.apiKey();
        if (given.isPresent()) {
            warnIfShort(given.get(), "CASMAIL_API_KEY");
            if (!keys.setOperatorKey(given.get())) {
                throw new SettingsException(
                        "CASMAIL_API_KEY was revoked or belongs to another tenant; choose a new one");
            }
            return Optional.empty();
        }
        Optional<String> written = folder.readSecret(API_KEY_FILE);
        if (written.flatMap(keys::find).filter(ApiKey::operator).isPresent()) {
            return Optional.of(folder.file(API_KEY_FILE));
        }
        // In a cluster, another node made the key and has the file.
        if (settings.database().isCluster()
                && keys.list().stream().anyMatch(key -> key.operator() && !key.isRevoked())) {
            return Optional.empty();
        }
        String key = ApiKeys.generate();
        folder.writeSecret(API_KEY_FILE, key);
        keys.setOperatorKey(key);
        return Optional.of(folder.file(API_KEY_FILE));
    }

    private static void warnIfShort(String secret, String variable) {
        if (secret.length() < SHORTEST_SAFE_SECRET) {
            LOG.warn("{} is short enough to guess; make one with: openssl rand -hex 32", variable);
        }
    }
}
