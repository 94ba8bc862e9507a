package in.casmail.app.cli;

import in.casmail.app.server.CopyToCluster;
import in.casmail.app.settings.DatabaseOptions;
import in.casmail.app.settings.S3Options;
import in.casmail.app.settings.SettingsException;
import in.casmail.storage.blob.S3Settings;
import java.io.IOException;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "copy-to-cluster",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = {
            "Copies a stopped lone node's data to PostgreSQL and S3, and checks the copy.",
            "It takes its settings as serve does. If it is cut short, run it again."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CopyToClusterCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DatabaseOptions databases;

    @Mixin
    private S3Options s3;

    @Option(
            names = "--skip-damaged-pdfs",
            description = "Goes on without the PDFs that are missing or no longer match their SHA-256.")
    private boolean skipDamaged;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<S3Settings> bucket = s3.settings();
        if (!databases.isCluster() || bucket.isEmpty()) {
            throw new SettingsException("Set CASMAIL_DATABASE_URL and CASMAIL_S3_BUCKET to say where the data goes");
        }
        new CopyToCluster(
                        databases, bucket.get(), skipDamaged, spec.commandLine().getOut()::println)
                .run(Clock.systemUTC());
        return 0;
    }
}
