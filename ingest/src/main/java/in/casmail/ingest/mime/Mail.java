package in.casmail.ingest.mime;

import in.casmail.ingest.spool.SpooledBytes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One mail, outer or attached, without the mails attached to it. */
public final class Mail {
    private final Headers headers;
    private final SpooledBytes bytes;
    private final List<BodyText> texts = new ArrayList<>();

    Mail(Headers headers, SpooledBytes bytes) {
        this.headers = headers;
        this.bytes = bytes;
    }

    public Headers headers() {
        return headers;
    }

    /** The whole mail as it came, which is what a signature covers. For one inside {@code winmail.dat}, that file. */
    public SpooledBytes bytes() {
        return bytes;
    }

    /** Its own text and HTML parts, in order. */
    public List<BodyText> texts() {
        return Collections.unmodifiableList(texts);
    }

    void add(BodyText text) {
        texts.add(text);
    }
}
