package in.casmail.storage.cluster;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The locks of a lone node. */
public final class LocalLocks implements Locks {
    private final Map<String, Held> holders = new ConcurrentHashMap<>();

    @Override
    public Optional<Held> tryAcquire(String name) {
        Held held = new Held() {
            @Override
            public boolean isHeld() {
                return equals(holders.get(name));
            }

            @Override
            public void close() {
                holders.remove(name, this);
            }
        };
        return holders.putIfAbsent(name, held) == null ? Optional.of(held) : Optional.empty();
    }
}
