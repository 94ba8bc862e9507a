package in.casmail.storage.blob;

import static in.casmail.storage.blob.S3Clients.call;

import in.casmail.storage.secret.Ids;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import software.amazon.awssdk.auth.credentials.AwsCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.awscore.AwsRequestOverrideConfiguration;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.ListObjectsV2Response;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** Blobs as objects in a bucket. No AWS code is loaded until one is opened. */
public final class S3BlobStore implements BlobStore {
    private static final String PDF = "application/pdf";
    private static final Duration LONGEST_PRESIGN = Duration.ofDays(7);
    private static final Duration CHECK_TIMEOUT = Duration.ofSeconds(3);

    private static final long MOST_BYTES_OF_DOWNLOADS = 1L << 30;

    /** Writes cost money and leave versions behind, so between them a check only lists. */
    private static final Duration TRIAL_HOLDS_FOR = Duration.ofSeconds(15);

    private final S3Settings settings;
    private final S3Names names;
    private final Path spool;
    private final AwsCredentialsProvider credentials;
    private final S3Client client;
    private final S3Presigner presigner;
    private final S3Deletes deletes;
    private final SharedCopies downloads = new SharedCopies(this::local, MOST_BYTES_OF_DOWNLOADS);
    private final String trialKey = Ids.random("probe_");
    private volatile long nextTrialNanos = System.nanoTime();

    /** Takes credentials from the usual AWS chain. */
    public static BlobStore open(S3Settings settings, String prefix, Path spool) throws IOException {
        return call(() -> new S3BlobStore(
                settings, prefix, spool, DefaultCredentialsProvider.builder().build()));
    }

    public S3BlobStore(S3Settings settings, String prefix, Path spool, AwsCredentialsProvider credentials) {
        this.settings = settings;
        this.names = new S3Names(prefix);
        this.spool = spool;
        this.credentials = credentials;
        Region region = S3Clients.region(settings);
        client = S3Clients.client(settings, region, credentials);
        deletes = new S3Deletes(client, settings.bucket(), names);
        presigner = S3Clients.presigner(settings, region, credentials);
    }

    @Override
    public void put(String key, Content content, long size) throws IOException {
        try {
            put(key, content, size, unused -> {});
        } catch (IOException e) {
            nextTrialNanos = System.nanoTime();
            throw e;
        }
    }

    private void put(String key, Content content, long size, Consumer<AwsRequestOverrideConfiguration.Builder> limits)
            throws IOException {
        RequestBody body = RequestBody.fromContentProvider(() -> exactly(content, size), size, PDF);
        call(() -> client.putObject(
                request -> request.bucket(settings.bucket())
                        .key(names.objectKey(key))
                        .serverSideEncryption(settings.encryption())
                        .ssekmsKeyId(settings.kmsKeyId())
                        .overrideConfiguration(limits),
                body));
    }

    /** Fails the upload when the content ends early; the SDK would wait for the store to time out. */
    private static InputStream exactly(Content content, long size) {
        try {
            return new FilterInputStream(content.open()) {
                private long left = size;

                @Override
                public int read(byte[] into, int offset, int length) throws IOException {
                    int count = super.read(into, offset, length);
                    left -= Math.max(count, 0);
                    if (left < 0 || (count < 0 && left > 0)) {
                        throw new IOException("The content is not " + size + " bytes long");
                    }
                    return count;
                }
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public InputStream open(String key) throws IOException {
        return downloads.open(key);
    }

    @Override
    public LocalFile local(String key) throws IOException {
        LocalFile copy = LocalFile.createIn(spool);
        try (InputStream in = call(() -> client.getObject(
                        request -> request.bucket(settings.bucket()).key(names.objectKey(key))));
                OutputStream out = Files.newOutputStream(copy.path())) {
            in.transferTo(out);
            return copy;
        } catch (IOException | SdkException e) {
            copy.close();
            throw e instanceof IOException failure ? failure : new IOException(e);
        }
    }

    @Override
    public void delete(String key) throws IOException {
        deletes.delete(key, S3Deletes::whileSweeping);
    }

    @Override
    public Map<String, String> deleteAll(List<String> keys) throws IOException {
        return deletes.deleteAll(keys);
    }

    @Override
    public void listOlderThan(Instant time, Batches batches) throws IOException {
        Iterator<ListObjectsV2Response> pages = client.listObjectsV2Paginator(
                        request -> request.bucket(settings.bucket())
                                .prefix(names.prefix())
                                .overrideConfiguration(S3Deletes::whileSweeping))
                .iterator();
        while (pages.hasNext()) {
            List<String> keys = call(pages::next).contents().stream()
                    .filter(object -> object.key().endsWith(S3Names.SUFFIX)
                            && object.lastModified().isBefore(time))
                    .map(object -> names.keyOf(object.key()))
                    .toList();
            if (!keys.isEmpty()) {
                batches.accept(keys);
            }
        }
    }

    @Override
    public Optional<URI> presign(String key, String downloadName, Duration validity) {
        if (!settings.presign() || validity.compareTo(LONGEST_PRESIGN) > 0 || validity.toSeconds() < 1) {
            return Optional.empty();
        }
        try {
            AwsCredentials signer = credentials.resolveCredentials();
            // A presigned URL dies with the temporary credentials that signed it.
            if (signer instanceof AwsSessionCredentials
                    || signer.expirationTime().isPresent()) {
                return Optional.empty();
            }
            var presigned = presigner.presignGetObject(presign -> presign.signatureDuration(validity)
                    .getObjectRequest(request -> request.bucket(settings.bucket())
                            .key(names.objectKey(key))
                            .responseContentType(PDF)
                            .responseContentDisposition("attachment; filename=\"" + downloadName + "\"")));
            return Optional.of(URI.create(presigned.url().toString()));
        } catch (SdkException e) {
            // Credentials are out of reach just now; a link through casmail needs none until it is used.
            return Optional.empty();
        }
    }

    @Override
    public void check() throws IOException {
        Consumer<AwsRequestOverrideConfiguration.Builder> quickly = limits -> limits.apiCallTimeout(CHECK_TIMEOUT);
        call(() -> client.listObjectsV2(request -> request.bucket(settings.bucket())
                .prefix(names.prefix())
                .maxKeys(1)
                .overrideConfiguration(quickly)));
        if (System.nanoTime() - nextTrialNanos < 0) {
            return;
        }
        // Only a real write meets the bucket's policy, its quota and its encryption key.
        put(trialKey, Content.of(new byte[1]), 1, quickly);
        try {
            call(() -> client.getObjectAsBytes(request -> request.bucket(settings.bucket())
                    .key(names.objectKey(trialKey))
                    .overrideConfiguration(quickly)));
            nextTrialNanos = System.nanoTime() + TRIAL_HOLDS_FOR.toNanos();
        } finally {
            try {
                deletes.delete(trialKey, quickly);
            } catch (IOException e) {
                // Mail can be taken even so. The next trial overwrites it, or the sweep for orphans finds it.
            }
        }
    }

    @Override
    public String location() {
        return "the bucket " + settings.bucket() + " at " + (settings.endpoint() == null ? "AWS" : settings.endpoint());
    }

    @Override
    public void close() {
        presigner.close();
        client.close();
    }
}
