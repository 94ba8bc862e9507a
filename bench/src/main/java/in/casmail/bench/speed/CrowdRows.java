package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.check;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Api;
import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Mails;
import in.casmail.bench.rig.Node;
import in.casmail.bench.rig.Receiver;
import in.casmail.fixtures.mail.SmtpSender;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** A server with many stored files and open long polls, beside one with few files and none. Both run throughout. */
final class CrowdRows {
    private static final int FEW_FILES = 1_000;
    private static final int PAGE_SIZE = 20;

    private final Node node;
    private final int addresses;
    private final Load load;
    private final Random random = new Random(1);

    private CrowdRows(Lab lab, int files, Mails mails) throws Exception {
        node = new Node(lab, "files-" + files, Map.of()).start();
        addresses = files / BulkFiles.PER_ADDRESS;
        storeOneParsedMail(lab);
        check(node.process().terminate() == 0, "The server did not stop cleanly");
        BulkFiles.load(node, files);
        node.start();
        load = new Load(node.smtp(), mails, node.api().create(16, Map.of()));
    }

    static List<Result> measure(Lab lab, Effort effort) throws Exception {
        int files = effort.pick(1_000_000, 20_000);
        int polls = effort.pick(2_000, 200);
        Mails mails = AcceptRow.largeMails();
        var crowded = new CrowdRows(lab, files, mails);
        var calm = new CrowdRows(lab, FEW_FILES, mails);
        LongPolls longPolls = lab.add(new LongPolls(crowded.node.api(), polls));

        List<Double> page = warmMedians(List.of(crowded::readPage, calm::readPage), effort.pick(4_000, 50));
        crowded.checkPage();
        calm.checkPage();
        List<Double> feed = warmMedians(List.of(crowded::readFeed, calm::readFeed), effort.pick(1_000, 20));
        crowded.checkFeed();
        calm.checkFeed();
        List<Double> accept;
        try (SmtpSender toCrowded = crowded.load.connect();
                SmtpSender toCalm = calm.load.connect()) {
            accept = warmMedians(
                    List.of(() -> crowded.load.send(toCrowded), () -> calm.load.send(toCalm)), effort.pick(600, 10));
        }
        longPolls.checkAllStayedOpen();
        crowded.load.verify(crowded.node.api(), "password_required");
        calm.load.verify(calm.node.api(), "password_required");

        String crowd = String.format(Locale.ROOT, " with %,d files and %,d long polls", files, polls);
        String baseline = "1,000 files, no polls";
        return List.of(
                Result.timeRatio("A page of `/files`" + crowd, page.get(0), baseline, page.get(1), 1.5),
                Result.timeRatio("Three pages of the tenant's feed" + crowd, feed.get(0), baseline, feed.get(1), 1.5),
                Result.timeRatio("Accepting a mail" + crowd, accept.get(0), baseline, accept.get(1), 1.5));
    }

    /** Warms up by count and not by time, so that the slower server is no colder. */
    private static List<Double> warmMedians(List<Timing.Work> pieces, int rounds) throws Exception {
        Timing.medians(pieces, rounds);
        return Timing.medians(pieces, rounds);
    }

    private void storeOneParsedMail(Lab lab) throws Exception {
        Pdf pdf = Pdf.synthetic("cams", 2);
        String callback = lab.add(new Receiver()).url();
        List<Address> address =
                node.api().create(1, Map.of("callback_url", callback, "pdf_passwords", List.of(pdf.password())));
        var original = new Load(node.smtp(), new Mails("cams", pdf.bytes()), address);
        original.flood(1, 1);
        original.verify(node.api(), "parsed");
    }

    private long readPage() throws IOException, InterruptedException {
        return node.api().firstPage(BulkFiles.addressId(random.nextInt(addresses))).length;
    }

    /** The newest files, those of one reference, and a state that no file has, which a scan would find slowest. */
    private List<String> feedPages() {
        return List.of(
                "/v4/files?order=newest",
                "/v4/files?reference=user-" + random.nextInt(addresses),
                "/v4/files?reconciliation_status=mismatch");
    }

    private long readFeed() throws IOException, InterruptedException {
        long bytes = 0;
        for (String page : feedPages()) {
            bytes += node.api().get(page).length;
        }
        return bytes;
    }

    private void checkFeed() throws IOException, InterruptedException {
        List<Integer> sizes = new ArrayList<>();
        for (String page : feedPages()) {
            sizes.add(Api.json(node.api().get(page)).path("files").size());
        }
        check(sizes.equals(List.of(PAGE_SIZE, PAGE_SIZE, 0)), "The feed's pages hold " + sizes + " files");
    }

    private void checkPage() throws IOException, InterruptedException {
        JsonNode page = Api.json(node.api().firstPage(BulkFiles.addressId(addresses - 1)));
        check(page.path("files").size() == PAGE_SIZE, "A page of the stored files is not full");
    }
}
