package in.casmail.bench.faults;

import static in.casmail.bench.rig.Checks.await;
import static in.casmail.bench.rig.Checks.check;

import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Node;
import in.casmail.bench.rig.Program;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A lone node whose disk fills up under mail. It must defer mail, say that it is not ready, and recover by itself. */
final class FullDisk {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final int DEFERRALS = 20;

    /** With a little room left, it is the node's own writes that reach the end, each time at another place. */
    private static final List<Integer> BYTES_LEFT = List.of(0, 60_000, 300_000, 900_000);

    private FullDisk() {}

    static void run(Play play) throws Exception {
        Lab lab = play.lab();
        Report report = play.report();
        check(Program.AS_ROOT, "This scenario needs root, to mount a small tmpfs");
        Path disk = Files.createDirectory(lab.path("disk"));
        new Program("mount", "-t", "tmpfs", "-o", "size=128m", "tmpfs", disk).output();
        lab.<AutoCloseable>add(() -> new Program("umount", disk).output());
        Node node = new Node(lab, "disk/data", NodeSettings.USUAL).start();
        Traffic traffic = Traffic.atLoneNode(play, node);
        Path ballast = disk.resolve("ballast");
        for (int left : BYTES_LEFT) {
            traffic.senders().awaitMore(30);
            int deferred = report.tally().of(SmtpPost.DEFERRED);
            fill(ballast, left);
            await(
                    "mail to be deferred with 451",
                    PATIENCE,
                    () -> report.tally().of(SmtpPost.DEFERRED) >= deferred + DEFERRALS);
            await("/readyz to answer 503", PATIENCE, () -> node.api().readiness() == 503);
            Files.delete(ballast);
            node.awaitReady();
            report.tally().add("Times that the disk was full");
        }
        traffic.senders().awaitMore(30);
        traffic.audit();
    }

    private static void fill(Path ballast, int bytesLeft) throws IOException {
        FileStore disk = Files.getFileStore(Files.createFile(ballast));
        byte[] block = new byte[4_096];
        try (OutputStream out = Files.newOutputStream(ballast)) {
            while (disk.getUsableSpace() > bytesLeft) {
                out.write(block);
            }
        } catch (IOException e) {
            // The node may take the last block first.
            check(String.valueOf(e.getMessage()).contains("No space"), "Cannot fill the disk: " + e);
        }
    }
}
