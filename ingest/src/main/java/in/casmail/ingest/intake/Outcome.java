package in.casmail.ingest.intake;

import java.util.Locale;

/** All that can become of a mail for one recipient, with its SMTP reply and its words for the investor. */
public enum Outcome {
    ACCEPTED(250, "2.0.0", "Your statement was received."),
    DUPLICATE(250, "2.0.0", "This mail was received before."),
    FORWARDING_CONFIRMATION(250, "2.0.0", "Your mail provider asks you to confirm forwarding to this address."),
    AUTO_REPLY(250, "2.0.0", "This mail is a bounce or an automatic reply, so it was not read."),
    POSTMASTER(250, "2.0.0", "Noted for the postmaster."),

    PAUSED(450, "4.2.1", "This address is paused. Your mail provider will try again later."),
    DNS_FAILURE(451, "4.4.3", "The issuer's signature cannot be checked just now. Please try again later."),
    DEFERRED(451, "4.3.0", "The mail cannot be stored just now. Please try again later."),
    ADDRESS_FULL(452, "4.2.2", "This address cannot take more statements for now."),

    UNKNOWN_ADDRESS(
            550,
            "5.1.1",
            "This address does not exist or has expired. Please get a new one from the app that gave it to you."),
    UNKNOWN_SENDER(
            550,
            "5.7.1",
            "This does not look like a statement from CDSL, NSDL, CAMS or KFintech. Please open their original mail"
                    + " and use Forward, keeping its text and its PDF. A reply, or a saved PDF in a new mail,"
                    + " is not accepted."),
    SOURCE_NOT_ALLOWED(550, "5.7.1", "This address does not take statements from that issuer."),
    DKIM_REQUIRED(
            550,
            "5.7.20",
            "This address takes only mail that still carries the issuer's signature. Please send the original mail"
                    + " with \"Forward as attachment\", or set up automatic forwarding."),
    NO_PDF(
            550,
            "5.6.0",
            "The issuer's mail came without its PDF. Please forward it again with the PDF attached."
                    + " A link or a ZIP file is not accepted."),
    TOO_LARGE(552, "5.3.4", "This mail is too large. Please forward each statement in a mail of its own.");

    final int code;
    final String status;
    final String advice;

    Outcome(int code, String status, String advice) {
        this.code = code;
        this.status = status;
        this.advice = advice;
    }

    /** Its name in events and metrics. */
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Verdict verdict() {
        return new Verdict(this, advice);
    }

    Verdict verdict(String particulars) {
        return new Verdict(this, advice + " " + particulars);
    }
}
