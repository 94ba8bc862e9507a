package in.casmail.ingest.origin;

import in.casmail.ingest.mime.Addresses;
import in.casmail.ingest.mime.BodyText;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the senders of the header blocks that a forward quotes. It looks at four lines at a time, in one pass. */
final class QuotedBlocks {
    private static final Pattern REPLY = Pattern.compile("(?i)re ?:");
    private static final Pattern FORWARD = Pattern.compile("(?i)\\bfwd? ?:");
    private static final String ATTRIBUTION_START = "On ";
    private static final String ATTRIBUTION_END = "wrote:";

    private final boolean subjectSaysForward;
    private final boolean subjectSaysReply;
    private final Consumer<String> senders;
    private QuotedLine previous = QuotedLine.NONE;
    private QuotedLine current = QuotedLine.NONE;
    private QuotedLine next = QuotedLine.NONE;
    private QuotedLine afterNext = QuotedLine.NONE;
    private boolean underForwardSeparator;

    private QuotedBlocks(String subject, Consumer<String> senders) {
        this.subjectSaysForward = FORWARD.matcher(subject).lookingAt();
        this.subjectSaysReply = REPLY.matcher(subject).lookingAt();
        this.senders = senders;
    }

    /** Hands over the sender of each block, in order. */
    static void read(String subject, BodyText body, Consumer<String> senders) throws IOException {
        var blocks = new QuotedBlocks(subject, senders);
        // A reply never carries the original's attachments, so its PDF is the writer's own.
        if (blocks.subjectSaysReply && !FORWARD.matcher(subject).find()) {
            return;
        }
        var lines = new VisibleLines(line -> blocks.advance(new QuotedLine(line)));
        if (body.isHtml()) {
            new HtmlText(body.open(), lines).read();
        } else {
            lines.readPlainText(body.open());
        }
        blocks.advance(QuotedLine.NONE);
        blocks.advance(QuotedLine.NONE);
    }

    private void advance(QuotedLine line) {
        previous = current;
        current = next;
        next = afterNext;
        afterNext = line;

        if (subjectSaysReply && !isInForwardedBlock()) {
            return;
        }
        if (previous.isGmailSeparator()) {
            current.gmailFromValue().ifPresent(start -> reportLastAddress(valueAt(start).text));
        }
        for (int start : current.fromValues()) {
            Value value = valueAt(start);
            // A From line with no other field near it is prose.
            if (previous.hasLabel() || value.isFollowedByLabel) {
                reportLastAddress(value.text);
            }
        }
        if (subjectSaysForward && current.text().startsWith(ATTRIBUTION_START)) {
            readAttribution();
        }
    }

    /** Under "Re: Fwd:", only the separator tells a forward from a reply to one. */
    private boolean isInForwardedBlock() {
        // One line without a label is a wrapped value, and two are the message.
        boolean blockGoesOn = current.hasLabel() || previous.hasLabel();
        underForwardSeparator = current.separatorSaysForwarded().orElse(underForwardSeparator && blockGoesOn);
        return underForwardSeparator;
    }

    private record Value(String text, boolean isFollowedByLabel) {}

    private Value valueAt(int start) {
        OptionalInt nextLabel = current.nextLabel(start);
        if (nextLabel.isPresent()) {
            return new Value(current.text().substring(start, nextLabel.getAsInt()), true);
        }
        String text = current.text().substring(start);
        return isUnfinished(text) && !next.hasLabel()
                ? new Value(text + " " + next.text(), afterNext.hasLabel())
                : new Value(text, next.hasLabel());
    }

    private void readAttribution() {
        String text = current.text();
        if (text.endsWith(ATTRIBUTION_END)) {
            reportLastAddress(text.substring(0, text.length() - ATTRIBUTION_END.length()));
        } else if (next.text().equals(ATTRIBUTION_END)) {
            reportLastAddress(text);
        } else if (isUnfinished(text) && next.text().endsWith(ATTRIBUTION_END)) {
            reportLastAddress(text + " " + next.text());
        }
    }

    /** Before an open bracket, an address can only be a display name. */
    private static boolean isUnfinished(String value) {
        return value.endsWith("<") || Addresses.inText(value).isEmpty();
    }

    /** The last, because a display name comes first, and so does the X in "X on behalf of Y". */
    private void reportLastAddress(String value) {
        List<String> addresses = Addresses.inText(value);
        if (!addresses.isEmpty()) {
            senders.accept(addresses.get(addresses.size() - 1));
        }
    }
}
