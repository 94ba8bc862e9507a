package in.casmail.app.server;

import in.casmail.api.auth.Authenticator;
import in.casmail.api.auth.RateLimiter;
import in.casmail.api.http.Gate;
import in.casmail.api.http.Route;
import in.casmail.api.openapi.OpenApiRoutes;
import in.casmail.api.pages.PageRoutes;
import in.casmail.api.routes.AddressRoutes;
import in.casmail.api.routes.AddressRules;
import in.casmail.api.routes.DownloadRoutes;
import in.casmail.api.routes.FeedRoutes;
import in.casmail.api.routes.FileJson;
import in.casmail.api.routes.FileRoutes;
import in.casmail.api.routes.HealthRoutes;
import in.casmail.api.routes.Links;
import in.casmail.api.routes.LongPolls;
import in.casmail.api.routes.ParseRoutes;
import in.casmail.api.routes.PdfUrls;
import in.casmail.api.routes.PortfolioRoutes;
import in.casmail.api.routes.RedactRoutes;
import in.casmail.api.routes.SampleRoutes;
import in.casmail.api.routes.TenantRoutes;
import in.casmail.api.routes.TokenRoutes;
import in.casmail.api.routes.UnlockRoutes;
import in.casmail.api.routes.UploadRoutes;
import in.casmail.api.routes.UsageRoutes;
import in.casmail.api.upload.Upload;
import in.casmail.app.settings.Settings;
import in.casmail.ingest.parse.BoundedParser;
import in.casmail.parser.Redactor;
import in.casmail.storage.Storage;
import in.casmail.storage.secret.Vault;
import in.casmail.webhook.outbound.OutboundClient;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Puts a node's routes together. */
final class WebSetup implements AutoCloseable {
    private final Settings settings;
    private final Shared shared;
    private final Path spool;
    private final MailReceivers mail;
    private final InetSocketAddress smtpAddress;
    private final Authenticator authenticator;
    private final Gate gate;
    private final LongPolls longPolls;

    /** What the routes have in common with the rest of the node. */
    record Shared(
            Storage storage,
            Vault vault,
            BoundedParser parser,
            OutboundClient outbound,
            Links links,
            MeterRegistry meters,
            Clock clock) {}

    WebSetup(Settings settings, Shared shared, Path spool, MailReceivers mail, InetSocketAddress smtpAddress) {
        this.settings = settings;
        this.shared = shared;
        this.spool = spool;
        this.mail = mail;
        this.smtpAddress = smtpAddress;
        authenticator = new Authenticator(
                shared.storage().keys(), shared.vault(), settings.web().tokenScope(), shared.clock());
        longPolls = new LongPolls();
        gate = new Gate(authenticator, new RateLimiter(settings.web().rateLimit(), shared.clock()));
    }

    List<Route> routes(HealthRoutes health) {
        Storage storage = shared.storage();
        BoundedParser parser = shared.parser();
        Links links = shared.links();
        Clock clock = shared.clock();
        List<Route> routes = new ArrayList<>();
        Supplier<Upload> uploads = () -> new Upload(spool, settings.parsing().largestPdf());
        var urls = new PdfUrls(links, storage.blobs(), shared.outbound());
        var fileJson = new FileJson(links);
        var rules = new AddressRules(
                settings.web().mostKeepDays(), shared.outbound().guard());
        routes.addAll(PageRoutes.routes());
        routes.addAll(new AddressRoutes(storage, mail::addressOf, settings.domain(), rules).routes());
        routes.addAll(new FeedRoutes(
                        storage, fileJson, longPolls, settings.lifetimes().session())
                .routes());
        routes.addAll(new TenantRoutes(storage, fileJson, longPolls).routes());
        routes.addAll(new FileRoutes(storage, fileJson).routes());
        routes.addAll(new UploadRoutes(storage, parser, uploads, urls, fileJson, clock).routes());
        routes.addAll(new UnlockRoutes(storage, parser, clock).routes());
        routes.addAll(new PortfolioRoutes(
                        storage,
                        settings.parsing().portfolioLimits(),
                        settings.parsing().capitalGains(),
                        spool)
                .routes());
        routes.addAll(new RedactRoutes(
                        storage, parser, new Redactor(settings.parsing().limits()), spool)
                .routes());
        routes.addAll(new SampleRoutes(storage, settings.web().samples(), smtpAddress, settings.domain()).routes());
        routes.addAll(new DownloadRoutes(storage, links).routes());
        routes.addAll(new ParseRoutes(storage.usage(), parser, uploads, urls, clock).routes());
        routes.addAll(new TokenRoutes(authenticator, gate, rules).routes());
        routes.addAll(new UsageRoutes(storage.usage(), clock).routes());
        routes.addAll(health.routes());
        routes.addAll(OpenApiRoutes.routes());
        return routes;
    }

    Gate gate() {
        return gate;
    }

    /** Answers the long polls, which would otherwise hold up a stop. */
    void endWaiting() {
        longPolls.endWaiting();
    }

    @Override
    public void close() {
        longPolls.close();
    }
}
