package in.casmail.api.auth;

import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Allows each key so many requests a second on this node, in bursts of up to that number. */
public final class RateLimiter {
    /** Strangers share a fixed number, so that they cannot fill the heap. */
    private static final int STRANGERS_BUCKETS = 64;

    private final int perSecond;
    private final Clock clock;
    private final Map<String, Bucket> buckets = new ConcurrentHashMap<>();

    /** With 0 there is no limit. */
    public RateLimiter(int perSecond, Clock clock) {
        this.perSecond = perSecond;
        this.clock = clock;
    }

    public int perSecond() {
        return perSecond;
    }

    public boolean admits(Caller caller) {
        // A key's tokens share a second allowance, so that a browser cannot starve the backend.
        return admits(caller.key().id() + (caller.token() == null ? "" : " tokens"));
    }

    /** For a caller without a working credential, who is known only by a network address. */
    public boolean admitsStranger(String networkAddress) {
        return admits("strangers " + Math.floorMod(networkAddress.hashCode(), STRANGERS_BUCKETS));
    }

    private boolean admits(String name) {
        return perSecond == 0
                || buckets.computeIfAbsent(name, unused -> new Bucket()).take();
    }

    private final class Bucket {
        private double left = perSecond;
        private long filledAtMillis = clock.millis();

        synchronized boolean take() {
            long now = clock.millis();
            left = Math.min(perSecond, left + Math.max(0, now - filledAtMillis) / 1_000.0 * perSecond);
            filledAtMillis = now;
            if (left < 1) {
                return false;
            }
            left--;
            return true;
        }
    }
}
