package in.casmail.api.routes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import in.casmail.storage.Lifetimes;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Reach;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.secret.Vault;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes and checks the links that work without a key. */
public final class Links {
    static final String PDF_PATH = "/v4/downloads/pdf/";
    static final String HOLDINGS_PATH = "/v4/downloads/holdings/";

    private static final String PURPOSE = "link";
    private static final Pattern FILE_ID = Pattern.compile("(att_[0-9a-f]+)(\\.pdf)?$");
    private static final Pattern EXPIRES = Pattern.compile("(?:^|&)expires=(\\d{1,12})(?:&|$)");
    private static final Pattern SIGNATURE = Pattern.compile("(?:^|&)signature=([^&]+)");

    private final String publicUrl;
    private final Storage storage;
    private final Vault vault;
    private final Clock clock;

    public Links(String publicUrl, Storage storage, Vault vault, Clock clock) {
        this.publicUrl = publicUrl;
        this.storage = storage;
        this.vault = vault;
        this.clock = clock;
    }

    /** Whole seconds for which the file's links, if made now, are sure to work. */
    long secondsLeft(StoredFile file) {
        return Math.max(0, timeLeft(file).toSeconds());
    }

    String toPdf(StoredFile file) {
        Duration validity = timeLeft(file).plusNanos(999_999_999).truncatedTo(ChronoUnit.SECONDS);
        return storage.blobs()
                .presign(file.id(), file.filename(), validity)
                .map(URI::toString)
                .orElseGet(() -> sign(PDF_PATH + file.filename(), file));
    }

    String toHoldings(StoredFile file) {
        return sign(HOLDINGS_PATH + file.id(), file);
    }

    private Duration timeLeft(StoredFile file) {
        return Duration.between(clock.instant(), endOfLinks(file));
    }

    private Instant endOfLinks(StoredFile file) {
        Instant end = requireNonNull(file.expiresAt());
        return file.keptByDays() ? Collections.min(List.of(end, clock.instant().plus(Lifetimes.LINK))) : end;
    }

    private String sign(String path, StoredFile file) {
        long lastSecond = endOfLinks(file).getEpochSecond();
        return publicUrl + path + "?expires=" + lastSecond + "&signature="
                + vault.sign(PURPOSE, path + " " + lastSecond);
    }

    /** The file behind a link of ours, unless the link was altered or either has ended. */
    Optional<StoredFile> follow(String path, @Nullable String query) {
        Matcher expires = EXPIRES.matcher(requireNonNullElse(query, ""));
        Matcher signature = SIGNATURE.matcher(requireNonNullElse(query, ""));
        boolean valid = expires.find()
                && signature.find()
                && vault.verifies(PURPOSE, path + " " + expires.group(1), signature.group(1))
                && clock.instant().getEpochSecond() <= Long.parseLong(expires.group(1));
        return valid ? fileAt(path) : Optional.empty();
    }

    /** Whether the URL is a download from this node, which is never fetched over HTTP. */
    boolean isOurs(URI url) {
        return url.toString().startsWith(publicUrl + PDF_PATH);
    }

    /** The file behind a PDF link of ours, whichever node's name it bears. */
    Optional<StoredFile> follow(URI url, Reach reach) {
        String path = requireNonNullElse(url.getRawPath(), "");
        String query = requireNonNullElse(url.getRawQuery(), "");
        if (path.contains(PDF_PATH)) {
            return follow(path.substring(path.indexOf(PDF_PATH)), query);
        }
        // Only the store can check a presigned link, but a caller who may list the file could get a fresh one anyway.
        return query.contains("X-Amz-Signature=")
                ? fileAt(path)
                        .filter(file -> storage.addresses()
                                .find(file.addressId())
                                .filter(reach::covers)
                                .isPresent())
                : Optional.empty();
    }

    private Optional<StoredFile> fileAt(String path) {
        Matcher id = FILE_ID.matcher(path);
        return id.find() ? storage.files().findPublished(id.group(1)) : Optional.empty();
    }
}
