package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.await;

import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Mails;
import in.casmail.bench.rig.Node;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Mails accepted durably in a second, beside Postfix. casmail opens each PDF meanwhile, and finds it locked. */
final class AcceptRow {
    private static final int MAIL_BYTES = 340_000;
    private static final int CONNECTIONS = 16;
    private static final int ADDRESSES = 64;
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private AcceptRow() {}

    static List<Result> measure(Lab lab, Effort effort) throws Exception {
        Postfix postfix = lab.add(new Postfix(lab.path("postfix")));
        Node node = new Node(lab, "casmail", Map.of()).start();
        Mails mails = largeMails();
        List<Address> addresses = node.api().create(ADDRESSES, Map.of());
        var toCasmail = new Load(node.smtp(), mails, addresses);
        var toPostfix = new Load(postfix.smtp(), mails, addresses);
        var casmailRates = new Samples();
        var postfixRates = new Samples();
        int perRound = effort.pick(1_000, 100);
        // Code that runs once for each mail is fully compiled only after 15,000 of them.
        toCasmail.flood(effort.pick(15_000, 1), CONNECTIONS);
        await("casmail's queue to empty", PATIENCE, node.api()::isIdle);
        for (int round = -1; round < effort.pick(5, 1); round++) {
            // Each finishes its background work before the other's turn.
            double casmailRate = toCasmail.flood(perRound, CONNECTIONS);
            await("casmail's queue to empty", PATIENCE, node.api()::isIdle);
            double postfixRate = toPostfix.flood(perRound, CONNECTIONS);
            await(
                    "Postfix's queue to empty",
                    PATIENCE,
                    () -> postfix.discarded() == toPostfix.acceptedAtNanos().size());
            boolean warm = round >= 0;
            if (warm) {
                casmailRates.add(casmailRate);
                postfixRates.add(postfixRate);
            }
        }
        toCasmail.verify(node.api(), "password_required");
        String what = "Mails of %d KB accepted durably, %d connections".formatted(mails.size() / 1_000, CONNECTIONS);
        return List.of(Result.rateRatio(what, casmailRates.median(), "Postfix", postfixRates.median(), 1.5));
    }

    /** With a real statement of the right size: padding would send the parser down its path for damaged files. */
    static Mails largeMails() {
        int pages = 100;
        Mails mails = mailsOf(pages);
        for (int tries = 0; tries < 4 && Math.abs(mails.size() - MAIL_BYTES) > MAIL_BYTES / 100; tries++) {
            pages = pages * MAIL_BYTES / mails.size();
            mails = mailsOf(pages);
        }
        return mails;
    }

    private static Mails mailsOf(int pages) {
        return new Mails("cams", Pdf.synthetic("cams", pages).bytes());
    }
}
