package in.casmail.storage.copy;

import static java.util.Objects.requireNonNullElse;

import in.casmail.storage.Threads;
import in.casmail.storage.blob.BlobStore;
import in.casmail.storage.sql.Database;
import in.casmail.storage.sql.Micros;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Brings each file's PDF into another store. A PDF counts as copied only when it reads back from there with the SHA-256
 * of its row, so a second run needs no record of the first.
 */
public final class PdfCopy {
    private static final int BATCH = 1_000;
    private static final int AT_ONCE = 8;

    private final Database database;
    private final BlobStore from;
    private final BlobStore to;
    private final Clock clock;
    private final Consumer<String> progress;

    private record Pdf(String id, long size, String sha256, boolean ended) {}

    private enum Outcome {
        COPIED,
        WAS_THERE,
        NOT_NEEDED,
        DAMAGED
    }

    public PdfCopy(Database database, BlobStore from, BlobStore to, Clock clock, Consumer<String> progress) {
        this.database = database;
        this.from = from;
        this.to = to;
        this.clock = clock;
        this.progress = progress;
    }

    /** Returns the ids of the files that have not expired, and whose PDF is whole in neither store. */
    public List<String> copyAndCheck() throws IOException, InterruptedException {
        List<String> damaged = new ArrayList<>();
        long copied = 0;
        long wereThere = 0;
        ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE, Threads.named("pdf-copy"));
        try {
            for (List<Pdf> pdfs = after("");
                    !pdfs.isEmpty();
                    pdfs = after(pdfs.get(pdfs.size() - 1).id())) {
                Map<String, Future<Outcome>> outcomes = new LinkedHashMap<>();
                pdfs.forEach(pdf -> outcomes.put(pdf.id(), threads.submit(() -> copy(pdf))));
                for (var outcome : outcomes.entrySet()) {
                    switch (outcome.getValue().get()) {
                        case COPIED -> copied++;
                        case WAS_THERE -> wereThere++;
                        case DAMAGED -> damaged.add(outcome.getKey());
                        case NOT_NEEDED -> {}
                    }
                }
                progress.accept("PDFs: copied and checked " + copied + ", and " + wereThere + " were there.");
            }
            return damaged;
        } catch (ExecutionException e) {
            throw new IOException(
                    "Cannot copy a PDF: " + requireNonNullElse(e.getCause(), e).getMessage(), e);
        } finally {
            threads.shutdownNow();
            // So that none is still writing to the spool when the caller lets go of it.
            boolean unusedEnded = threads.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    private List<Pdf> after(String id) {
        return database.read(sql -> sql.createQuery("""
                SELECT f.id, f.size, f.sha256, coalesce(f.expires_at <= :now OR a.expires_at <= :now, FALSE) AS ended
                FROM files f JOIN addresses a ON a.id = f.address_id WHERE f.id > :after ORDER BY f.id LIMIT :most""")
                .bind("now", Micros.now(clock))
                .bind("after", id)
                .bind("most", BATCH)
                .map((row, unused) -> new Pdf(
                        row.getString("id"), row.getLong("size"), row.getString("sha256"), row.getBoolean("ended")))
                .list());
    }

    private Outcome copy(Pdf pdf) throws IOException {
        if (isWhole(pdf, to)) {
            return Outcome.WAS_THERE;
        }
        if (!isWhole(pdf, from)) {
            return pdf.ended() ? Outcome.NOT_NEEDED : Outcome.DAMAGED;
        }
        to.put(pdf.id(), () -> from.open(pdf.id()), pdf.size());
        if (!isWhole(pdf, to)) {
            throw new IOException(pdf.id() + " does not read back from " + to.location() + " as it was written");
        }
        return Outcome.COPIED;
    }

    private static boolean isWhole(Pdf pdf, BlobStore store) throws IOException {
        MessageDigest digest = Row.sha256();
        try (var in = new DigestInputStream(store.open(pdf.id()), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest()).equals(pdf.sha256());
        } catch (NoSuchFileException e) {
            return false;
        }
    }
}
