package in.casmail.storage.blob;

import static in.casmail.storage.blob.S3Clients.call;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import software.amazon.awssdk.awscore.AwsRequestOverrideConfiguration;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.ObjectIdentifier;
import software.amazon.awssdk.services.s3.model.S3Error;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** Deletes objects, allowing for the ways in which stores differ. */
final class S3Deletes {
    private static final int MOST_KEYS_TO_DELETE = 1_000;

    private final S3Client client;
    private final String bucket;
    private final S3Names names;

    S3Deletes(S3Client client, String bucket, S3Names names) {
        this.client = client;
        this.bucket = bucket;
        this.names = names;
    }

    /** Expiry runs on one node at a time, so it stands still for as long as that node waits. */
    static void whileSweeping(AwsRequestOverrideConfiguration.Builder limits) {
        limits.apiCallTimeout(Duration.ofSeconds(15));
    }

    void delete(String key, Consumer<AwsRequestOverrideConfiguration.Builder> limits) throws IOException {
        try {
            call(() -> client.deleteObject(
                    request -> request.bucket(bucket).key(names.objectKey(key)).overrideConfiguration(limits)));
        } catch (NoSuchFileException e) {
            // AWS answers 204 for an absent key, but Google's store answers 404.
        }
    }

    Map<String, String> deleteAll(List<String> keys) throws IOException {
        Map<String, String> failures = new LinkedHashMap<>();
        for (int from = 0; from < keys.size(); from += MOST_KEYS_TO_DELETE) {
            List<String> batch = keys.subList(from, Math.min(keys.size(), from + MOST_KEYS_TO_DELETE));
            failures.putAll(call(() -> deleteBatch(batch)));
        }
        return failures;
    }

    private Map<String, String> deleteBatch(List<String> keys) {
        List<ObjectIdentifier> objects = keys.stream()
                .map(key -> ObjectIdentifier.builder().key(names.objectKey(key)).build())
                .toList();
        try {
            Map<String, String> failures = new LinkedHashMap<>();
            for (S3Error error : client.deleteObjects(request -> request.bucket(bucket)
                            .delete(delete -> delete.objects(objects).quiet(true))
                            .overrideConfiguration(S3Deletes::whileSweeping))
                    .errors()) {
                if (!"NoSuchKey".equals(error.code())) {
                    failures.put(names.keyOf(error.key()), "S3: " + error.code());
                }
            }
            return failures;
        } catch (S3Exception e) {
            // Some stores know no batches, and some refuse a whole batch for one of its objects.
            return deleteOneByOne(keys);
        }
    }

    /** Gives up when the store stops answering, instead of waiting once for each key. */
    private Map<String, String> deleteOneByOne(List<String> keys) {
        Map<String, String> failures = new LinkedHashMap<>();
        for (String key : keys) {
            try {
                delete(key, S3Deletes::whileSweeping);
            } catch (IOException e) {
                if (e.getCause() instanceof SdkClientException unanswered) {
                    throw unanswered;
                }
                failures.put(key, String.valueOf(e.getMessage()));
            }
        }
        return failures;
    }
}
