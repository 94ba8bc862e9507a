package in.casmail.storage.blob;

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
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import software.amazon.awssdk.auth.credentials.AwsCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.regions.providers.DefaultAwsRegionProviderChain;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3Configuration;
import software.amazon.awssdk.services.s3.model.ListObjectsV2Response;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** Blobs as objects in a bucket. This is the only class that loads AWS code. */
public final class S3BlobStore implements BlobStore {
    private static final String SUFFIX = ".pdf";
    private static final String PDF = "application/pdf";
    private static final Duration LONGEST_PRESIGN = Duration.ofDays(7);
    private static final Duration CALL_TIMEOUT = Duration.ofSeconds(90);
    private static final Duration CHECK_TIMEOUT = Duration.ofSeconds(3);

    private final S3Settings settings;
    private final String prefix;
    private final Path spool;
    private final AwsCredentialsProvider credentials;
    private final S3Client client;
    private final S3Presigner presigner;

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
        Region region = region(settings);
        client = S3Client.builder()
                .region(region)
                .credentialsProvider(credentials)
                .endpointOverride(settings.endpoint())
                .forcePathStyle(settings.pathStyle())
                .requestChecksumCalculation(
                        settings.checksums()
                                ? RequestChecksumCalculation.WHEN_SUPPORTED
                                : RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(
                        settings.checksums()
                                ? ResponseChecksumValidation.WHEN_SUPPORTED
                                : ResponseChecksumValidation.WHEN_REQUIRED)
                .overrideConfiguration(config -> config.apiCallTimeout(CALL_TIMEOUT))
                .build();
        presigner = S3Presigner.builder()
                .region(region)
                .credentialsProvider(credentials)
                .endpointOverride(settings.publicEndpoint() == null ? settings.endpoint() : settings.publicEndpoint())
                .serviceConfiguration(S3Configuration.builder()
                        .pathStyleAccessEnabled(settings.pathStyle())
                        .build())
                .build();
    }

    private static Region region(S3Settings settings) {
        if (settings.region() != null) {
            return Region.of(settings.region());
        }
        if (settings.endpoint() != null) {
            // The SDK's own search would end at EC2's metadata service, which says nothing about another store.
            return Region.of(System.getenv().getOrDefault("AWS_REGION", "us-east-1"));
        }
        return new DefaultAwsRegionProviderChain().getRegion();
    }

    @Override
    public void put(String key, Content content, long size) throws IOException {
        RequestBody body = RequestBody.fromContentProvider(() -> exactly(content, size), size, PDF);
        call(() -> client.putObject(
                request -> request.bucket(settings.bucket())
                        .key(objectKey(key))
                        .serverSideEncryption(settings.encryption())
                        .ssekmsKeyId(settings.kmsKeyId()),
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
        return call(() ->
                client.getObject(request -> request.bucket(settings.bucket()).key(objectKey(key))));
    }

    @Override
    public LocalFile local(String key) throws IOException {
        LocalFile copy = LocalFile.createIn(spool);
        try (InputStream in = open(key);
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
        call(() ->
                client.deleteObject(request -> request.bucket(settings.bucket()).key(objectKey(key))));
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
                    .map(object ->
                            object.key().substring(prefix.length(), object.key().length() - SUFFIX.length()))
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
        call(() -> client.listObjectsV2(request -> request.bucket(settings.bucket())
                .prefix(prefix)
                .maxKeys(1)
                .overrideConfiguration(config -> config.apiCallTimeout(CHECK_TIMEOUT))));
    }

    @Override
    public String location() {
        return "the bucket " + settings.bucket();
    }

    @Override
    public void close() {
        presigner.close();
        client.close();
    }

    private String objectKey(String key) {
        return prefix + key + SUFFIX;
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
