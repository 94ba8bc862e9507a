package in.casmail.ingest.intake;

import java.util.List;

/**
 * What became of a mail.
 *
 * @param text holds nothing from the mail, so it is safe in an SMTP reply
 * @param fileIds of the files that it added
 */
public record Verdict(Outcome outcome, String text, List<String> fileIds) {
    public Verdict(Outcome outcome, String text) {
        this(outcome, text, List.of());
    }

    /** The one answer that SMTP allows for all recipients of a mail. */
    public static Verdict forAll(List<Verdict> verdicts) {
        Verdict first = verdicts.get(0);
        if (verdicts.stream().allMatch(first::equals)) {
            return first;
        }
        // A 250 would lose the mail for a recipient that has to wait. For those that took it, the retry is a duplicate.
        if (verdicts.stream().anyMatch(Verdict::isTemporary)) {
            return Outcome.DEFERRED.verdict();
        }
        return verdicts.stream().filter(Verdict::isTaken).findFirst().orElse(first);
    }

    /** The sender may forget the mail. */
    public boolean isTaken() {
        return outcome.code / 100 == 2;
    }

    /** The mail has to be offered again. */
    public boolean isTemporary() {
        return outcome.code / 100 == 4;
    }

    public int smtpCode() {
        return outcome.code;
    }

    /** With the enhanced status code of RFC 3463 in front. */
    public String smtpText() {
        return outcome.status + " " + text;
    }
}
