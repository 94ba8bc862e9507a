package in.casmail.bench.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.gaul.s3proxy.BlobStores;
import org.gaul.s3proxy.S3Proxy;
import org.gaul.s3proxy.auth.AuthenticationType;

/** S3Proxy in a process of its own, with its objects in a folder, so that they outlive it. */
public final class S3Store {
    private static final String BUCKET = "statements";
    private static final String ACCESS_KEY = "bench-access-key";
    private static final String SECRET_KEY = "bench-secret-key";

    private final int port = Lab.freePort();
    private final Path folder;
    private final Daemon process;

    /** Not yet started. */
    S3Store(Lab lab) throws IOException {
        folder = lab.path("s3");
        var program = new Program(
                Program.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                Program.CLASS_PATH,
                S3Store.class.getName(),
                folder,
                port);
        process = lab.add(new Daemon(program, lab.path("s3.log")));
    }

    /** The process. Takes the folder and the port. */
    public static void main(String[] args) throws Exception {
        Files.createDirectories(Path.of(args[0], BUCKET));
        var properties = new Properties();
        properties.setProperty("jclouds.filesystem.basedir", args[0]);
        S3Proxy.builder()
                .blobStore(BlobStores.create("filesystem", properties))
                .endpoint(URI.create("http://127.0.0.1:" + args[1]))
                .awsAuthentication(AuthenticationType.AWS_V4, ACCESS_KEY, SECRET_KEY)
                .build()
                .start();
    }

    public Map<String, String> settings() {
        return Map.of(
                "CASMAIL_S3_BUCKET", BUCKET,
                "CASMAIL_S3_ENDPOINT", endpoint(),
                "CASMAIL_S3_REGION", "us-east-1",
                "AWS_ACCESS_KEY_ID", ACCESS_KEY,
                "AWS_SECRET_ACCESS_KEY", SECRET_KEY);
    }

    /** Makes this rclone's remote {@code store}. */
    public Map<String, String> rcloneVariables() {
        return Map.of(
                "RCLONE_CONFIG",
                "/dev/null",
                "RCLONE_CONFIG_STORE_TYPE",
                "s3",
                "RCLONE_CONFIG_STORE_PROVIDER",
                "Other",
                "RCLONE_CONFIG_STORE_ENDPOINT",
                endpoint(),
                "RCLONE_CONFIG_STORE_ACCESS_KEY_ID",
                ACCESS_KEY,
                "RCLONE_CONFIG_STORE_SECRET_ACCESS_KEY",
                SECRET_KEY);
    }

    public void start() throws Exception {
        process.start();
        process.awaitReady(this::isListening);
    }

    public int port() {
        return port;
    }

    public Duration cpuTime() {
        return process.cpuTime();
    }

    public boolean holds(String fileId) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.anyMatch(entry -> entry.getFileName().toString().contains(fileId));
        } catch (UncheckedIOException changedMeanwhile) {
            return true;
        }
    }

    public void kill() {
        process.kill();
    }

    /** Comes back with an empty bucket. */
    public void loseEverything() throws Exception {
        kill();
        Lab.delete(folder);
        start();
    }

    private String endpoint() {
        return "http://127.0.0.1:" + port;
    }

    private boolean isListening() {
        try (var probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return probe.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }
}
