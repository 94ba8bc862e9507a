package in.casmail.storage.work;

/** The two steps that follow a mail's acceptance. */
public enum JobKind {
    PARSE,
    WEBHOOK;

    String topic() {
        return "jobs " + name();
    }
}
