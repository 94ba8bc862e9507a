package in.casmail.storage.blob;

import in.casmail.storage.secret.Ids;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.ObjectIdentifier;
import software.amazon.awssdk.services.s3.model.S3Error;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** Blobs as objects in a bucket. No AWS code is loaded until one is opened. */
public final class S3BlobStore implements BlobStore {
    private static final String SUFFIX = ".pdf";
    private static final String PDF = "application/pdf";
    private static final Duration LONGEST_PRESIGN = Duration.ofDays(7);
    private static final Duration CHECK_TIMEOUT = Duration.ofSeconds(3);
    private static final int MOST_KEYS_TO_DELETE = 1_000;
    private static final long MOST_BYTES_OF_DOWNLOADS = 1L << 30;

    /** Writes cost money and leave versions behind, so between them a check only lists. */
    private static final Duration TRIAL_HOLDS_FOR = Duration.ofSeconds(15);

    private final S3Settings settings;
    private final String prefix;
    private final Path spool;
    private final AwsCredentialsProvider credentials;
    private final S3Client client;
    private final S3Presigner presigner;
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
        this.prefix = prefix;
        this.spool = spool;
        this.credentials = credentials;
        Region region = S3Clients.region(settings);
        client = S3Clients.client(settings, region, credentials);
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
                        .key(objectKey(key))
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
                        request -> request.bucket(settings.bucket()).key(objectKey(key))));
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
        delete(key, unused -> {});
    }

    private void delete(String key, Consumer<AwsRequestOverrideConfiguration.Builder> limits) throws IOException {
        try {
            call(() -> client.deleteObject(request ->
                    request.bucket(settings.bucket()).key(objectKey(key)).overrideConfiguration(limits)));
        } catch (NoSuchFileException e) {
            // AWS answers 204 for an absent key, but Google's store answers 404.
        }
    }

    @Override
    public Map<String, String> deleteAll(List<String> keys) throws IOException {
        Map<String, String> failures = new LinkedHashMap<>();
        for (int from = 0; from < keys.size(); from += MOST_KEYS_TO_DELETE) {
            List<String> batch = keys.subList(from, Math.min(keys.size(), from + MOST_KEYS_TO_DELETE));
            failures.putAll(call(() -> deleteBatch(batch)));
        }
        return failures;
    }

    private Map<String, String> deleteBatch(List<String> keys) {
        List<ObjectIdentifier> objects = keys.stream()
                .map(key -> ObjectIdentifier.builder().key(objectKey(key)).build())
                .toList();
        try {
            Map<String, String> failures = new LinkedHashMap<>();
            for (S3Error error : client.deleteObjects(request -> request.bucket(settings.bucket())
                            .delete(delete -> delete.objects(objects).quiet(true)))
                    .errors()) {
                if (!"NoSuchKey".equals(error.code())) {
                    failures.put(keyOf(error.key()), "S3: " + error.code());
                }
            }
            return failures;
        } catch (S3Exception e) {
            // Some stores know no batches, and some refuse a whole batch for one of its objects.
            return deleteEach(keys);
        }
    }

    @Override
    public void listOlderThan(Instant time, Batches batches) throws IOException {
        Iterator<ListObjectsV2Response> pages = client.listObjectsV2Paginator(
                        request -> request.bucket(settings.bucket()).prefix(prefix))
                .iterator();
        while (pages.hasNext()) {
            List<String> keys = call(pages::next).contents().stream()
                    .filter(object -> object.key().endsWith(SUFFIX)
                            && object.lastModified().isBefore(time))
                    .map(object -> keyOf(object.key()))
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
                            .key(objectKey(key))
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
        call(() -> client.listObjectsV2(request ->
                request.bucket(settings.bucket()).prefix(prefix).maxKeys(1).overrideConfiguration(quickly)));
        if (System.nanoTime() - nextTrialNanos < 0) {
            return;
        }
        // Only a real write meets the bucket's policy, its quota and its encryption key.
        put(trialKey, Content.of(new byte[1]), 1, quickly);
        try {
            call(() -> client.getObjectAsBytes(request ->
                    request.bucket(settings.bucket()).key(objectKey(trialKey)).overrideConfiguration(quickly)));
            nextTrialNanos = System.nanoTime() + TRIAL_HOLDS_FOR.toNanos();
        } finally {
            try {
                delete(trialKey, quickly);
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

    private String objectKey(String key) {
        return prefix + key + SUFFIX;
    }

    private String keyOf(String objectKey) {
        return objectKey.substring(prefix.length(), objectKey.length() - SUFFIX.length());
    }

    private static <T> T call(Supplier<T> request) throws IOException {
        try {
            return request.get();
        } catch (NoSuchKeyException e) {
            throw new NoSuchFileException("No such object in the bucket");
        } catch (SdkException | UncheckedIOException e) {
            throw new IOException("S3: " + e.getMessage(), e);
        }
    }
}
