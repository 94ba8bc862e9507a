package in.casmail.app.cli;

import in.casmail.app.server.Node;
import in.casmail.app.settings.Settings;
import in.casmail.app.settings.WebOptions;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        sortOptions = false,
        abbreviateSynopsis = true,
        showDefaultValues = true,
        description = {
            "Receives mail and serves the API until it is stopped.",
            "Each flag is also an environment variable: --http-port is CASMAIL_HTTP_PORT."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
    private static final Logger LOG = LoggerFactory.getLogger(ServeCommand.class);

    @Spec
    private CommandSpec spec;

    @Mixin
    private Settings settings;

    @Option(
            names = "--log-format",
            paramLabel = "text|json",
            defaultValue = "text",
            description = "How log lines on standard error are written.")
    private Logging.Format logFormat;

    @Option(
            names = "--log-level",
            paramLabel = "LEVEL",
            defaultValue = "info",
            description = "error, warn, info or debug.")
    private Logging.Detail logLevel;

    @Override
    public Integer call() throws Exception {
        Logging.use(logFormat, logLevel);
        try (var stop = new StopSignals();
                Node node = Node.start(settings, Clock.systemUTC())) {
            if (logFormat == Logging.Format.JSON) {
                LOG.info(
                        "Listening: HTTP on port {}, SMTP on port {}",
                        node.httpPort(),
                        node.smtpAddress().getPort());
            } else {
                greet(node);
            }
            stop.await();
            LOG.info("Stopping; work in flight may finish first");
        }
        LOG.info("Stopped");
        return 0;
    }

    private void greet(Node node) {
        InetAddress bind = settings.web().bind();
        Optional<Path> keyFile = node.apiKeyFile().map(Path::normalize);
        String unwritten = settings.apiKey().isPresent()
                ? "from CASMAIL_API_KEY"
                : "in the file api-key of the node that first started";
        PrintWriter out = spec.commandLine().getOut();
        out.println("casmail is running.");
        out.println("  HTTP     http://" + WebOptions.hostAndPort(settings.web().httpBind(), node.httpPort())
                + " (the console; the API is described at /docs)");
        out.println("  SMTP     "
                + WebOptions.hostAndPort(bind, node.smtpAddress().getPort()) + ", for addresses @" + settings.domain());
        out.println("  API key  " + keyFile.map(file -> "in " + file).orElse(unwritten));
        out.println("Next, create an address:");
        out.println("  curl -X POST " + node.localUrl() + "/v4/inbound-email -H \"x-api-key: "
                + keyFile.map(file -> "$(cat '" + file + "')").orElse("$CASMAIL_API_KEY") + "\"");
        out.flush();
    }
}
