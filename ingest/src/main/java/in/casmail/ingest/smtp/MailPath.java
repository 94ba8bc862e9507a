package in.casmail.ingest.smtp;

import java.net.IDN;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The argument of MAIL or RCPT (RFC 5321 section 4.1.2).
 *
 * @param address in its plainest spelling: no source route, no quotes, and the domain in ASCII
 */
record MailPath(String address, String parameters) {
    private static final String QUOTED = "\"(?:\\\\.|[^\"\\\\])*+\"";
    private static final Pattern PATH =
            Pattern.compile(" *+(?:<(?<bracketed>(?:" + QUOTED + "|[^<>])*+)>|(?<bare>[^<> ]++))(?<parameters>.*+)");
    private static final Pattern SOURCE_ROUTE = Pattern.compile("^@(?:\\[[^\\]]*+]|[^:])*+:");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    /** Empty unless the argument is the keyword, such as {@code TO:}, and a path. */
    static Optional<MailPath> after(String keyword, String argument) {
        if (!argument.regionMatches(true, 0, keyword, 0, keyword.length())
                || CONTROL.matcher(argument).find()) {
            return Optional.empty();
        }
        Matcher path = PATH.matcher(argument.substring(keyword.length()));
        if (!path.matches()) {
            return Optional.empty();
        }
        String written = path.group("bracketed") == null ? path.group("bare") : path.group("bracketed");
        String mailbox = SOURCE_ROUTE.matcher(written.strip()).replaceFirst("");
        return Optional.of(new MailPath(plain(mailbox), path.group("parameters")));
    }

    private static String plain(String mailbox) {
        int at = mailbox.lastIndexOf('@');
        return at < 0 ? mailbox : unquoted(mailbox.substring(0, at)) + "@" + inAscii(mailbox.substring(at + 1));
    }

    private static String unquoted(String localPart) {
        return localPart.matches(QUOTED)
                ? localPart.substring(1, localPart.length() - 1).replaceAll("\\\\(.)", "$1")
                : localPart;
    }

    private static String inAscii(String domain) {
        try {
            return IDN.toASCII(domain);
        } catch (IllegalArgumentException notADomain) {
            return domain;
        }
    }
}
