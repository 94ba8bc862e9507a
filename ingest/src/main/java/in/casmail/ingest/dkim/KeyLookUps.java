package in.casmail.ingest.dkim;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.james.jdkim.api.PublicKeyRecordRetriever;
import org.apache.james.jdkim.exceptions.PermFailException;
import org.apache.james.jdkim.exceptions.TempFailException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The key look-ups for one mail. They are few, since whoever writes the mail chooses the names. */
final class KeyLookUps implements PublicKeyRecordRetriever {
    private static final Logger LOG = LoggerFactory.getLogger(KeyLookUps.class);
    private static final Pattern SELECTOR = Pattern.compile("[\\w.-]{1,200}");
    private static final int MAX_LOOK_UPS = 4;

    private final DkimKeys keys;
    private int count;
    private boolean failed;

    KeyLookUps(DkimKeys keys) {
        this.keys = keys;
    }

    boolean failed() {
        return failed;
    }

    @Override
    public List<String> getRecords(CharSequence method, CharSequence selector, CharSequence domain)
            throws TempFailException, PermFailException {
        if (++count > MAX_LOOK_UPS || !SELECTOR.matcher(selector).matches()) {
            throw new PermFailException("Too many signatures, or an invalid selector");
        }
        try {
            return keys.records(selector.toString(), domain.toString());
        } catch (IOException e) {
            failed = true;
            LOG.warn("Cannot look up a DKIM key of {}: {}", domain, e.getMessage());
            throw new TempFailException("DNS failed: " + e.getMessage());
        }
    }
}
