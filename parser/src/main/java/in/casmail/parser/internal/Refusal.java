package in.casmail.parser.internal;

import in.casmail.parser.ParseOutcome;
import java.io.IOException;
import java.util.Locale;

/** Ends a parse. Unchecked, so that it passes through PDFBox, which swallows {@link IOException}. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What to do instead, which ends most reasons. */
    public static final String SEND_THE_ORIGINAL =
            "Send the original PDF that CAMS, KFintech, NSDL or CDSL mailed to you.";

    private final ParseOutcome.Cause kind;
    private final String reason;

    public Refusal(ParseOutcome.Cause kind, String reason) {
        super(reason, null, false, false);
        this.kind = kind;
        this.reason = reason;
    }

    /** PDFBox meets damage with exceptions of every kind, and deep nesting with an overflow. */
    public static Refusal of(Throwable failure) {
        return failure instanceof Refusal refusal ? refusal : damaged();
    }

    public static Refusal damaged() {
        return new Refusal(ParseOutcome.Cause.INVALID_PDF, "This PDF is damaged or cut off. " + SEND_THE_ORIGINAL);
    }

    public static Refusal unsupported(String whatItIs) {
        return new Refusal(ParseOutcome.Cause.UNSUPPORTED, whatItIs + " " + SEND_THE_ORIGINAL);
    }

    public static Refusal tooLarge(long limit, String what) {
        return new Refusal(
                ParseOutcome.Cause.TOO_LARGE,
                String.format(
                        Locale.ROOT,
                        "This PDF is over the limit of %,d %s. Send a statement for a shorter period.",
                        limit,
                        what));
    }

    public ParseOutcome outcome() {
        return new ParseOutcome.Unreadable(kind, reason);
    }
}
