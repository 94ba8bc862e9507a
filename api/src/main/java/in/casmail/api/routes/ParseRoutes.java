package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.api.http.WebServer;
import in.casmail.api.upload.Upload;
import in.casmail.ingest.parse.BoundedParser;
import in.casmail.parser.StatementJson;
import in.casmail.parser.model.Issuer;
import in.casmail.parser.model.Statement;
import in.casmail.storage.tenant.Usage;
import in.casmail.storage.tenant.UsageLog;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The four routes that parse a PDF sent with the request. They keep neither the PDF nor its password. */
public final class ParseRoutes {
    private static final BigDecimal PRICE = new BigDecimal("1.0");
    private static final BigDecimal FREE = new BigDecimal("0.0");

    private static final List<Kind> KINDS = List.of(
            new Kind("/v4/smart/parse", "smart_parser", EnumSet.allOf(Issuer.class)),
            new Kind("/v4/cdsl/parse", "cdsl_cas_parser", EnumSet.of(Issuer.CDSL)),
            new Kind("/v4/nsdl/parse", "nsdl_cas_parser", EnumSet.of(Issuer.NSDL)),
            new Kind("/v4/cams_kfintech/parse", "cams_kfintech_cas_parser", EnumSet.of(Issuer.CAMS, Issuer.KFINTECH)));

    private final UsageLog usage;
    private final BoundedParser parser;
    private final Supplier<Upload> uploads;
    private final PdfUrls urls;
    private final Clock clock;

    private record Kind(String path, String feature, Set<Issuer> issuers) {}

    public ParseRoutes(UsageLog usage, BoundedParser parser, Supplier<Upload> uploads, PdfUrls urls, Clock clock) {
        this.usage = usage;
        this.parser = parser;
        this.uploads = uploads;
        this.urls = urls;
        this.clock = clock;
    }

    static List<String> features() {
        return KINDS.stream().map(Kind::feature).toList();
    }

    public List<Route> routes() {
        return KINDS.stream()
                .map(kind ->
                        new Route("POST", kind.path(), Access.KEY_OR_TOKEN, request -> parseAndCharge(request, kind)))
                .toList();
    }

    private void parseAndCharge(Request request, Kind kind) throws IOException, InterruptedException {
        Statement statement;
        try {
            statement = parse(request, kind);
        } catch (IOException | RuntimeException e) {
            charge(request, kind, WebServer.statusOf(e), FREE);
            throw e;
        }
        charge(request, kind, 200, PRICE);
        StatementJson.write(statement, clock.instant(), request.replyStream());
    }

    private Statement parse(Request request, Kind kind) throws IOException, InterruptedException {
        try (Upload upload = uploads.get()) {
            Path pdf = ParseCalls.pdfOf(request, upload, urls);
            Statement statement = ParseCalls.statement(parser, pdf, new Passwords(upload.text("password"), List.of()));
            if (!kind.issuers().contains(statement.issuer())) {
                throw new ApiException(400, "Unsupported CAS type", "UNSUPPORTED_FORMAT")
                        .detail("This statement is from " + statement.issuer()
                                + "; /v4/smart/parse takes any issuer's.");
            }
            return statement;
        }
    }

    private void charge(Request request, Kind kind, int status, BigDecimal credits) {
        usage.add(
                request.caller().tenant(),
                new Usage(request.id(), kind.feature(), kind.path(), status, credits, clock.instant()));
        request.context().header("X-Credits-Used", credits.toPlainString());
    }
}
