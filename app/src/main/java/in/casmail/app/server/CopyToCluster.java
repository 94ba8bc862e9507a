package in.casmail.app.server;

import in.casmail.app.settings.DatabaseOptions;
import in.casmail.app.settings.SettingsException;
import in.casmail.storage.Installation;
import in.casmail.storage.blob.BlobStore;
import in.casmail.storage.blob.DiskBlobStore;
import in.casmail.storage.blob.S3BlobStore;
import in.casmail.storage.blob.S3Settings;
import in.casmail.storage.copy.PdfCopy;
import in.casmail.storage.copy.RowCopy;
import in.casmail.storage.sql.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;

/** Copies a stopped lone node's database and PDFs to a cluster's. Until its last step, the lone node can start again. */
public final class CopyToCluster {
    /** A lone node that ran beside its copy would send webhooks twice, and might sweep the cluster's PDFs away. */
    static final String MARKER = "copied-to-cluster";

    private static final int MOST_IDS_SHOWN = 10;

    private final DatabaseOptions databases;
    private final S3Settings s3;
    private final boolean skipDamaged;
    private final Consumer<String> progress;

    public CopyToCluster(DatabaseOptions databases, S3Settings s3, boolean skipDamaged, Consumer<String> progress) {
        this.databases = databases;
        this.s3 = s3;
        this.skipDamaged = skipDamaged;
        this.progress = progress;
    }

    public void run(Clock clock) throws IOException, InterruptedException {
        if (!Files.exists(databases.sqliteFile())) {
            throw new SettingsException("There is no database in " + databases.dataDirectory()
                    + "; set CASMAIL_DATA_DIR as for the lone node");
        }
        try (DataFolder folder = DataFolder.tryOpen(databases.dataDirectory(), false)
                        .orElseThrow(() -> new SettingsException("A casmail server is using "
                                + databases.dataDirectory() + ". Stop it first; senders keep their mail meanwhile"));
                Database sqlite = databases.openSqlite();
                Database postgres = databases.open()) {
            var rows = new RowCopy(sqlite, postgres, progress);
            if (rows.isFinished() && Files.exists(folder.file(MARKER))) {
                progress.accept("This copy was finished before, and nothing was changed now.");
                return;
            }
            if (Files.exists(folder.file(MARKER)) && !RowCopy.isUnfinishedIn(postgres)) {
                throw new SettingsException(
                        "This data was copied to another database before, and two copies would remove each"
                                + " other's PDFs. If that one is given up, delete " + folder.file(MARKER));
            }
            if (!rows.begin()) {
                throw new SettingsException(
                        "CASMAIL_DATABASE_URL: this database is in use already. Name a new, empty one");
            }
            try (BlobStore disk = new DiskBlobStore(folder.blobs());
                    BlobStore bucket = S3BlobStore.open(s3, new Installation(sqlite).bucketPrefix(), folder.spool())) {
                report(new PdfCopy(sqlite, disk, bucket, clock, progress).copyAndCheck());
                rows.copyAndCheck();
                folder.writeSecret(
                        MARKER, "Delete this file only to go back to the lone node, with the cluster stopped.");
                rows.finish(bucket.location());
            }
            progress.accept(
                    "Done. Start the nodes with these settings, and with the lone node's domain, public URL and CASMAIL_SECRET_KEY"
                            + (Files.exists(folder.file(StorageSetup.SECRET_FILE))
                                    ? " (it generated " + folder.file(StorageSetup.SECRET_FILE) + ")."
                                    : "."));
        }
    }

    private void report(List<String> damaged) throws IOException {
        if (skipDamaged) {
            damaged.forEach(id -> progress.accept("Skipped the PDF of " + id + ", which is missing or damaged."));
        } else if (!damaged.isEmpty()) {
            throw new IOException(damaged.size()
                    + " of the PDFs are missing or damaged in the data folder and in the bucket: "
                    + String.join(", ", damaged.subList(0, Math.min(damaged.size(), MOST_IDS_SHOWN)))
                    + (damaged.size() > MOST_IDS_SHOWN ? " and more" : "")
                    + ". Put them back, or go on without them with --skip-damaged-pdfs");
        }
    }
}
