package in.casmail.app.server;

import in.casmail.api.http.Route;
import in.casmail.api.http.WebServer;
import in.casmail.api.routes.FileJson;
import in.casmail.api.routes.Links;
import in.casmail.app.settings.Settings;
import in.casmail.app.settings.SettingsException;
import in.casmail.app.settings.WebOptions;
import in.casmail.ingest.parse.BoundedParser;
import in.casmail.ingest.parse.ParseStep;
import in.casmail.scheduler.Housekeeping;
import in.casmail.scheduler.TimedJob;
import in.casmail.scheduler.TimedJobs;
import in.casmail.storage.Storage;
import in.casmail.storage.blob.BlobStore;
import in.casmail.storage.secret.SecretsInUse;
import in.casmail.storage.secret.Vault;
import in.casmail.storage.sql.Database;
import in.casmail.storage.work.JobKind;
import in.casmail.storage.work.QueueWorker;
import in.casmail.storage.work.WorkQueue;
import in.casmail.webhook.RetrySchedule;
import in.casmail.webhook.WebhookSender;
import in.casmail.webhook.outbound.OutboundClient;
import in.casmail.webhook.outbound.TargetGuard;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One running casmail: the only place that wires the modules together. */
public final class Node implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Node.class);
    private static final int HTTP_BACKLOG = 1_024;

    private final Settings settings;
    private final Clock clock;
    private final Parts parts;
    private final DataFolder folder;
    private final Vault vault;
    private final Storage storage;
    private final Optional<Path> apiKeyFile;
    private final Health health;
    private final int httpPort;
    private final MailReceivers mail;
    private final List<Route> routes;

    /** Throws {@link SettingsException} when it cannot start as set up; nothing is left running then. */
    public static Node start(Settings settings, Clock clock) throws IOException {
        var parts = new Parts();
        try {
            return new Node(settings, clock, parts);
        } catch (IOException | RuntimeException e) {
            parts.close();
            throw e;
        }
    }

    private Node(Settings settings, Clock clock, Parts parts) throws IOException {
        this.settings = settings;
        this.clock = clock;
        this.parts = parts;
        settings.checkCluster();
        WebOptions web = settings.web();
        folder = parts.add(DataFolder.open(
                settings.database().dataDirectory(), settings.database().isCluster()));
        ServerSocketChannel listener = parts.add(listen(web));
        httpPort = listener.socket().getLocalPort();

        var setup = new StorageSetup(settings, folder);
        Database database = parts.add(settings.database().open());
        setup.refuseStaleCopies(database);
        vault = setup.vault(database, clock);
        BlobStore blobs = parts.add(setup.blobs(database));
        storage =
                parts.add(new Storage(database, blobs, vault, settings.lifetimes(), settings.filesPerAddress(), clock));
        apiKeyFile = setup.operatorKey(storage.keys());

        health = new Health(database, storage, folder.spool());
        PrometheusMeterRegistry meters = Metrics.create(storage.queue(), health);
        var rotation = parts.add(new SecretRotation(
                new SecretsInUse(database, vault, clock), settings.database().isCluster(), health, meters));
        var parser = new BoundedParser(
                settings.parsing().parser()::parse, settings.parsing().atOnce(), meters);
        var outbound = parts.add(new OutboundClient(
                new TargetGuard(InetAddress::getAllByName, web.privateTargets()), web.webhookTimeout()));
        var links = new Links(web.publicUrl(httpPort), storage, vault, clock);
        startWorkers(parser, outbound, links, meters);
        mail = parts.add(MailReceivers.start(
                settings.mail(), web.bind(), settings.domain(), folder.spool(), storage, meters, clock));
        health.watch(mail::stoppedThreads);
        List<TimedJob> timedJobs = new ArrayList<>(Housekeeping.jobs(storage));
        timedJobs.addAll(mail.timedJobs());
        timedJobs.add(rotation.timedJob());
        timedJobs.replaceAll(job -> Metrics.counted(job, meters));
        health.watch(parts.add(TimedJobs.start(timedJobs, storage))::stoppedThreads);
        var shared = new WebSetup.Shared(storage, vault, parser, outbound, links, meters, clock);
        var site = parts.add(new WebSetup(settings, shared, folder.spool(), mail, smtpAddress()));
        routes = site.routes(health.routes(meters));
        parts.add(new WebServer(listener, routes, site.gate(), web.largestBody(), meters));
        parts.<AutoCloseable>add(site::endWaiting);
    }

    private static ServerSocketChannel listen(WebOptions web) throws IOException {
        var address = new InetSocketAddress(web.httpBind(), web.port());
        ServerSocketChannel listener = ServerSocketChannel.open();
        try {
            return listener.bind(address, HTTP_BACKLOG);
        } catch (IOException e) {
            listener.close();
            throw new SettingsException("Cannot listen on " + WebOptions.hostAndPort(web.httpBind(), web.port()) + " ("
                    + e.getMessage() + "); choose another CASMAIL_HTTP_PORT or CASMAIL_BIND");
        }
    }

    private void startWorkers(BoundedParser parser, OutboundClient outbound, Links links, MeterRegistry meters) {
        WorkQueue queue = storage.queue();
        if (!settings.database().isCluster()) {
            queue.releaseAllClaims();
        }
        var schedule = new RetrySchedule(settings.web().webhookRetryBase());
        var sender = new WebhookSender(storage, outbound, new FileJson(links)::webhook, schedule, meters, clock);
        health.watch(
                parts.add(new QueueWorker(queue, JobKind.WEBHOOK, WebhookSender.CAPACITY, sender::attempt, clock))
                        ::stoppedThreads);
        var parseStep = new ParseStep(storage, parser, clock);
        health.watch(
                parts.add(new QueueWorker(queue, JobKind.PARSE, parseStep.capacity(), parseStep::run, clock))
                        ::stoppedThreads);
    }

    /** Where this machine reaches the API, whatever the public URL. */
    public String localUrl() {
        return "http://"
                + WebOptions.hostAndPort(WebOptions.reachable(settings.web().httpBind()), httpPort);
    }

    public int httpPort() {
        return httpPort;
    }

    public InetSocketAddress smtpAddress() {
        return new InetSocketAddress(WebOptions.reachable(settings.web().bind()), mail.smtpPort());
    }

    /** Where the generated operator's key is, if this node holds it. */
    public Optional<Path> apiKeyFile() {
        return apiKeyFile;
    }

    public Storage storage() {
        return storage;
    }

    public List<Route> routes() {
        return List.copyOf(routes);
    }

    /** Stops taking requests and mail, lets what is in flight finish, and leaves the rest in the queue. */
    @Override
    public void close() {
        parts.close();
    }

    /** What has been started, closed in the opposite order. */
    private static final class Parts {
        private final Deque<AutoCloseable> started = new ArrayDeque<>();

        <T extends AutoCloseable> T add(T part) {
            started.push(part);
            return part;
        }

        synchronized void close() {
            while (!started.isEmpty()) {
                try {
                    started.pop().close();
                } catch (Exception e) {
                    LOG.warn("A part did not stop cleanly: {}", e.toString());
                }
            }
        }
    }
}
