package in.casmail.storage.cluster;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Wake-up calls by topic, to listeners on this node and on all others. A signal carries no data and may come without
 * cause or be lost, so a listener looks at the database itself, and also looks now and then without being told.
 */
public class Signals implements AutoCloseable {
    private final Map<String, Set<Subscription>> byTopic = new ConcurrentHashMap<>();

    /** The listener runs on the sender's thread, so it must only hand the news on. */
    public Subscription subscribe(String topic, Runnable listener) {
        var subscription = new Subscription(topic, listener);
        byTopic.compute(topic, (unused, others) -> {
            Set<Subscription> all = others == null ? ConcurrentHashMap.newKeySet() : others;
            all.add(subscription);
            return all;
        });
        return subscription;
    }

    /** Call this after the commit that the listeners are to see. It never blocks or fails. */
    public void send(String topic) {
        wake(topic);
    }

    final void wake(String topic) {
        byTopic.getOrDefault(topic, Set.of()).forEach(subscription -> subscription.listener.run());
    }

    final void wakeAll() {
        byTopic.keySet().forEach(this::wake);
    }

    /** Its own threads that have ended. Until it is closed, there should be none. */
    public List<String> stoppedThreads() {
        return List.of();
    }

    @Override
    public void close() {
        byTopic.clear();
    }

    /** Closing it ends the calls. */
    public final class Subscription implements AutoCloseable {
        private final String topic;
        private final Runnable listener;

        private Subscription(String topic, Runnable listener) {
            this.topic = topic;
            this.listener = listener;
        }

        @Override
        public void close() {
            byTopic.computeIfPresent(topic, (unused, all) -> {
                all.remove(this);
                return all.isEmpty() ? null : all;
            });
        }
    }
}
