package in.casmail.app.settings;

import static java.util.Objects.requireNonNullElse;

import in.casmail.storage.blob.S3Settings;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The bucket, when PDFs are not kept on disk. Credentials come from the usual AWS chain. */
public final class S3Options {
    private static final List<String> ENCRYPTIONS = List.of("AES256", "aws:kms");

    @Option(
            names = "--s3-bucket",
            paramLabel = "NAME",
            description = "Keeps the PDFs in this bucket instead of on disk.")
    private @Nullable String bucket;

    @Option(names = "--s3-endpoint", paramLabel = "URL", description = "An S3-compatible store. Default: AWS.")
    private @Nullable String endpoint;

    @Option(
            names = "--s3-public-endpoint",
            paramLabel = "URL",
            description = "The store's URL in presigned links, if clients know it by another name.")
    private @Nullable String publicEndpoint;

    @Option(
            names = "--s3-region",
            paramLabel = "REGION",
            description = "Default: the AWS settings, or us-east-1 with an endpoint.")
    private @Nullable String region;

    @Option(
            names = "--s3-path-style",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "BOOL",
            description = "Puts the bucket in the path and not the host name. Default: true with an endpoint.")
    private @Nullable Boolean pathStyle;

    @Option(
            names = "--s3-checksums",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "BOOL",
            description = "Adds a CRC to each upload, which some stores refuse. Default: false with an endpoint.")
    private @Nullable Boolean checksums;

    @Option(
            names = "--s3-encryption",
            paramLabel = "AES256|aws:kms",
            description = "Server-side encryption. Default: the bucket's.")
    private @Nullable String encryption;

    @Option(names = "--s3-kms-key-id", paramLabel = "ID", description = "The key for aws:kms.")
    private @Nullable String kmsKeyId;

    @Option(
            names = "--s3-presign",
            arity = "0..1",
            fallbackValue = "true",
            defaultValue = "true",
            paramLabel = "BOOL",
            description = "With false, downloads go through casmail, for a store that clients cannot reach.")
    private boolean presign;

    /** Empty when PDFs are kept on disk. */
    public Optional<S3Settings> settings() {
        if (bucket == null) {
            if (endpoint != null) {
                throw new SettingsException("CASMAIL_S3_ENDPOINT is set, but CASMAIL_S3_BUCKET is not");
            }
            return Optional.empty();
        }
        if (encryption != null && !ENCRYPTIONS.contains(encryption)) {
            throw new SettingsException("CASMAIL_S3_ENCRYPTION must be AES256 or aws:kms");
        }
        if (kmsKeyId != null && !"aws:kms".equals(encryption)) {
            throw new SettingsException("CASMAIL_S3_KMS_KEY_ID needs CASMAIL_S3_ENCRYPTION=aws:kms");
        }
        return Optional.of(new S3Settings(
                bucket,
                endpoint == null ? null : WebOptions.baseUrl(endpoint, "CASMAIL_S3_ENDPOINT"),
                publicEndpoint == null ? null : WebOptions.baseUrl(publicEndpoint, "CASMAIL_S3_PUBLIC_ENDPOINT"),
                region,
                requireNonNullElse(pathStyle, endpoint != null),
                requireNonNullElse(checksums, endpoint == null),
                encryption,
                kmsKeyId,
                presign));
    }
}
