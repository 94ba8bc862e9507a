package in.casmail.webhook.outbound;

/** A request got no usable answer. The message says why, and never holds the URL, which may carry a secret. */
public final class OutboundException extends Exception {
    OutboundException(String why) {
        super(why);
    }
}
