package in.casmail.api.routes;

import in.casmail.api.http.ApiException;
import in.casmail.api.http.Request;
import in.casmail.api.http.Route;
import in.casmail.api.http.Route.Access;
import in.casmail.portfolio.CapitalGains;
import in.casmail.portfolio.PortfolioLimits;
import in.casmail.portfolio.model.Gains;
import in.casmail.portfolio.model.Portfolio;
import in.casmail.portfolio.model.TaxYear;
import in.casmail.portfolio.report.CsvReport;
import in.casmail.portfolio.report.JsonReport;
import in.casmail.portfolio.report.Schedule112a;
import in.casmail.storage.Storage;
import in.casmail.storage.address.Address;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** One portfolio, and its capital gains, from the files that an address holds. Nothing is stored, and it is free. */
public final class PortfolioRoutes {
    private static final String CSV = "text/csv";

    private final Lookup lookup;
    private final StoredPortfolios portfolios;
    private final CapitalGains rules;
    private final Path spool;

    /** The writing of an answer. */
    private interface Content {
        void write(Portfolio portfolio, OutputStream out) throws IOException;
    }

    private interface Table {
        void write(Portfolio portfolio, Writer out) throws IOException;
    }

    public PortfolioRoutes(Storage storage, PortfolioLimits limits, CapitalGains rules, Path spool) {
        this.lookup = new Lookup(storage);
        this.portfolios = new StoredPortfolios(storage.files(), limits);
        this.rules = rules;
        this.spool = spool;
    }

    public List<Route> routes() {
        return List.of(
                new Route("GET", Lookup.ADDRESS + "/portfolio", Access.KEY_OR_TOKEN, this::portfolio),
                new Route("GET", Lookup.ADDRESS + "/gains", Access.KEY_OR_TOKEN, this::gains));
    }

    private void portfolio(Request request) throws IOException, InterruptedException {
        Address address = lookup.address(request);
        boolean withTransactions =
                choice(request, "transactions", "true", "false").equals("true");
        var rows = CsvReport.Rows.valueOf(
                choice(request, "rows", "positions", "transactions", "lots").toUpperCase(Locale.ROOT));
        if (format(request, "json", "csv").equals("json")) {
            sendJson(request, address, (portfolio, out) -> JsonReport.COMPACT.write(portfolio, withTransactions, out));
        } else {
            sendTable(request, address, "portfolio", (portfolio, out) -> CsvReport.write(portfolio, rows, out));
        }
    }

    private void gains(Request request) throws IOException, InterruptedException {
        Address address = lookup.address(request);
        Optional<TaxYear> year = request.query("year").map(text -> orBadRequest(() -> TaxYear.parse(text)));
        String format = format(request, "json", "csv", "112a");
        if (format.equals("112a")) {
            schedule112a(request, address, year.orElseThrow(() -> ApiException.badRequest("format=112a needs year")));
            return;
        }
        if (request.query("pan").isPresent()) {
            throw ApiException.badRequest("pan needs format=112a");
        }
        Function<Portfolio, Gains> gains = portfolio -> rules.of(portfolio, year.orElse(null));
        if (format.equals("json")) {
            sendJson(request, address, (portfolio, out) -> JsonReport.COMPACT.write(gains.apply(portfolio), out));
        } else {
            sendTable(request, address, "gains", (portfolio, out) -> CsvReport.write(gains.apply(portfolio), out));
        }
    }

    private void schedule112a(Request request, Address address, TaxYear year) throws IOException, InterruptedException {
        sendTable(request, address, "schedule-112a-" + year, (portfolio, out) -> {
            Schedule112a schedule = orBadRequest(() -> new Schedule112a(
                    portfolio, rules, year, request.query("pan").orElse(null)));
            schedule.write(out);
            if (!schedule.gaps().isEmpty()) {
                request.context().header("X-Incomplete", String.join(" ", schedule.gaps()));
            }
        });
    }

    private void sendJson(Request request, Address address, Content content) throws IOException, InterruptedException {
        try (FileChannel answer = spoolFile()) {
            prepare(address, content, answer).transferTo(request.replyStream());
        }
    }

    private void sendTable(Request request, Address address, String name, Table table)
            throws IOException, InterruptedException {
        Content content = (portfolio, out) -> {
            var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            table.write(portfolio, text);
            text.flush();
        };
        try (FileChannel answer = spoolFile()) {
            InputStream csv = prepare(address, content, answer);
            request.context()
                    .contentType(CSV + "; charset=utf-8")
                    .header("Content-Disposition", "attachment; filename=\"" + name + ".csv\"");
            csv.transferTo(request.context().res().getOutputStream());
        }
    }

    /** The answer goes through a file, so that a slow reader holds no turn and no memory. */
    private InputStream prepare(Address address, Content content, FileChannel answer)
            throws IOException, InterruptedException {
        portfolios.use(address, portfolio -> content.write(portfolio, Channels.newOutputStream(answer)));
        return Channels.newInputStream(answer.position(0));
    }

    private FileChannel spoolFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile(spool, "portfolio", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    private static String format(Request request, String... formats) {
        boolean acceptsCsv =
                Objects.toString(request.context().header("Accept"), "").startsWith(CSV);
        return acceptsCsv && request.query("format").isEmpty() ? "csv" : choice(request, "format", formats);
    }

    /** The first is the default. */
    private static String choice(Request request, String name, String... choices) {
        String chosen = request.query(name).orElse(choices[0]).toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(chosen)) {
            throw ApiException.badRequest(name + " must be one of " + String.join(", ", choices));
        }
        return chosen;
    }

    private static <T> T orBadRequest(Supplier<T> checked) {
        try {
            return checked.get();
        } catch (IllegalArgumentException e) {
            throw ApiException.badRequest(String.valueOf(e.getMessage()));
        }
    }
}
