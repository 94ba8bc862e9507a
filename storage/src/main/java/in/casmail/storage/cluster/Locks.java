package in.casmail.storage.cluster;

import java.util.Optional;

/** Named locks that one holder in the whole cluster has at a time. Thread-safe. */
public interface Locks {
    /** Empty when another holds it. A holder that dies loses it. */
    Optional<Held> tryAcquire(String name);

    /** A lock in hand; closing it lets go. */
    interface Held extends AutoCloseable {
        /** False once the lock is lost, as when the database restarts. Ask before each round of work. */
        boolean isHeld();

        @Override
        void close();
    }
}
