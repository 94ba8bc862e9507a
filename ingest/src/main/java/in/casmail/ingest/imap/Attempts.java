package in.casmail.ingest.imap;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * When each message that is still in the inbox is due again, counted in sweeps. Forgetting this costs only an early
 * retry: what has been taken is known to storage, never by a UID.
 */
final class Attempts {
    private static final int MAX_SWEEPS_BETWEEN = 16;

    /** A UID names a message only while the folder's UIDVALIDITY stays the same. */
    record MessageKey(long uidValidity, long uid) {}

    private record ShortReads(long size, int count) {}

    private record Retry(long atSweep, int nextWait) {}

    private final Map<MessageKey, Retry> retries = new HashMap<>();
    private final Map<MessageKey, ShortReads> shortReads = new HashMap<>();

    /** Counts an attempt if one is due. It counts first, so a message that breaks the connection blocks no other. */
    boolean begin(MessageKey message, long sweep) {
        Retry retry = retries.getOrDefault(message, new Retry(sweep, 1));
        if (sweep < retry.atSweep) {
            return false;
        }
        retries.put(message, new Retry(sweep + retry.nextWait, Math.min(2 * retry.nextWait, MAX_SWEEPS_BETWEEN)));
        return true;
    }

    /** Notes a download that may have been cut short, and gives how many in a row have had this very size. */
    int countShortRead(MessageKey message, long size) {
        return shortReads.merge(
                        message,
                        new ShortReads(size, 1),
                        (earlier, first) -> earlier.size == size ? new ShortReads(size, earlier.count + 1) : first)
                .count;
    }

    void keepOnly(Set<MessageKey> present) {
        retries.keySet().retainAll(present);
        shortReads.keySet().retainAll(present);
    }
}
