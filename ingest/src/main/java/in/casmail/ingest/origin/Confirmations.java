package in.casmail.ingest.origin;

import in.casmail.ingest.mime.Addresses;
import in.casmail.ingest.mime.BodyText;
import in.casmail.ingest.mime.Mail;
import in.casmail.ingest.origin.Reading.Confirmation;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Knows the mails in which a provider asks for consent before it forwards automatically. */
final class Confirmations {
    /**
     * How one provider asks.
     *
     * @param keyword must be in the subject or the text, since the sender also writes about other things
     * @param link the only links that are passed on, since the sender can be forged
     */
    private record Provider(Predicate<String> isSender, String keyword, Pattern link, boolean sendsCode) {}

    private static final List<Provider> PROVIDERS = List.of(
            new Provider(
                    sender -> sender.equals("forwarding-noreply@google.com"),
                    "",
                    Pattern.compile("https://(?i:mail(-settings)?\\.google\\.com)(?=/)[^?#]*/vf-.*"),
                    /* sendsCode= */ true),
            new Provider(
                    sender -> Addresses.domainOf(sender).equals("cc.yahoo-inc.com"),
                    "forward",
                    Pattern.compile("(?i)https://((?!help\\.)[a-z0-9-]++\\.){0,5}yahoo\\.com([/?#].*)?"),
                    /* sendsCode= */ false));

    /** Without the punctuation of the sentence around it. */
    private static final Pattern LINK = Pattern.compile("https://[!-~&&[^<>\"'\\\\]]{1,2000}(?<![.,;:)])");

    private static final Pattern CODE = Pattern.compile("\\(#(\\d{1,20})\\)");
    private static final int MAX_TEXT_LENGTH = 256 * 1024;

    private Confirmations() {}

    static boolean mayComeFrom(String sender) {
        return providerOf(sender).isPresent();
    }

    static Optional<Confirmation> in(Mail mail) throws IOException {
        String sender = mail.headers().author().orElse("");
        Optional<Provider> provider = providerOf(sender);
        if (provider.isEmpty()) {
            return Optional.empty();
        }
        String subject = mail.headers().subject();
        String text = textOf(mail);
        if (!(subject + text).toLowerCase(Locale.ROOT).contains(provider.get().keyword)) {
            return Optional.empty();
        }
        Optional<String> url = LINK.matcher(text)
                .results()
                .map(match -> match.group())
                .filter(provider.get().link.asMatchPredicate())
                .findFirst();
        Matcher code = CODE.matcher(subject);
        boolean hasCode = provider.get().sendsCode && code.lookingAt();
        return Optional.of(new Confirmation(sender, hasCode ? Optional.of(code.group(1)) : Optional.empty(), url));
    }

    private static Optional<Provider> providerOf(String sender) {
        return PROVIDERS.stream()
                .filter(provider -> provider.isSender.test(sender))
                .findFirst();
    }

    /** HTML keeps its tags, as the link may be only in an attribute. */
    private static String textOf(Mail mail) throws IOException {
        var all = new StringBuilder();
        for (BodyText body : mail.texts()) {
            String text = start(body.open(), Math.max(0, MAX_TEXT_LENGTH - all.length()));
            if (body.isHtml()) {
                text = Parser.unescapeEntities(text, true);
            } else if (body.wrapsWords()) {
                text = text.replaceAll(" \r?\n", "");
            }
            all.append(text).append('\n');
        }
        return all.toString();
    }

    private static String start(Reader text, int length) throws IOException {
        var start = CharBuffer.allocate(length);
        int count = 0;
        while (count >= 0 && start.hasRemaining()) {
            count = text.read(start);
        }
        return start.flip().toString();
    }
}
