package in.casmail.storage.blob;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.function.Supplier;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.regions.providers.DefaultAwsRegionProviderChain;
import software.amazon.awssdk.services.s3.LegacyMd5Plugin;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;
import software.amazon.awssdk.services.s3.S3Configuration;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** The AWS SDK's clients, as the settings want them. */
final class S3Clients {
    private static final Duration CALL_TIMEOUT = Duration.ofSeconds(90);

    private S3Clients() {}

    static S3Client client(S3Settings settings, Region region, AwsCredentialsProvider credentials) {
        S3ClientBuilder builder = S3Client.builder()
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
                .overrideConfiguration(config -> config.apiCallTimeout(CALL_TIMEOUT));
        if (!settings.checksums()) {
            // Deleting in batches needs some checksum, and a store that knows no CRC wants MD5.
            builder.addPlugin(LegacyMd5Plugin.create());
        }
        return builder.build();
    }

    static S3Presigner presigner(S3Settings settings, Region region, AwsCredentialsProvider credentials) {
        return S3Presigner.builder()
                .region(region)
                .credentialsProvider(credentials)
                .endpointOverride(settings.publicEndpoint() == null ? settings.endpoint() : settings.publicEndpoint())
                .serviceConfiguration(S3Configuration.builder()
                        .pathStyleAccessEnabled(settings.pathStyle())
                        .build())
                .build();
    }

    static Region region(S3Settings settings) {
        if (settings.region() != null) {
            return Region.of(settings.region());
        }
        if (settings.endpoint() != null) {
            // The SDK's own search would end at EC2's metadata service, which says nothing about another store.
            return Region.of(System.getenv().getOrDefault("AWS_REGION", "us-east-1"));
        }
        return new DefaultAwsRegionProviderChain().getRegion();
    }

    /** Gives the SDK's failures as a {@link BlobStore} does. */
    static <T> T call(Supplier<T> request) throws IOException {
        try {
            return request.get();
        } catch (NoSuchKeyException e) {
            throw new NoSuchFileException("No such object in the bucket");
        } catch (SdkException | UncheckedIOException e) {
            throw new IOException("S3: " + e.getMessage(), e);
        }
    }
}
