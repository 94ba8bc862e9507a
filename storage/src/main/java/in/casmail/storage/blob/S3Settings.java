package in.casmail.storage.blob;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * An S3-compatible bucket.
 *
 * @param endpoint null for AWS itself
 * @param publicEndpoint where clients reach the store, if not at {@code endpoint}
 * @param region null to take it from the usual AWS settings
 * @param checksums whether to add the SDK's CRC to every upload, which some stores refuse
 * @param encryption {@code AES256} or {@code aws:kms}; null for the bucket's default
 * @param presign false to serve every download through casmail
 */
public record S3Settings(
        String bucket,
        @Nullable URI endpoint,
        @Nullable URI publicEndpoint,
        @Nullable String region,
        boolean pathStyle,
        boolean checksums,
        @Nullable String encryption,
        @Nullable String kmsKeyId,
        boolean presign) {}
