package in.casmail.bench.faults;

/** A way of handing mail to casmail. */
interface Post {
    /** One attempt. True once the sender may forget the mail. */
    boolean offer(Senders.Sent sent, Chance chance) throws Exception;
}
