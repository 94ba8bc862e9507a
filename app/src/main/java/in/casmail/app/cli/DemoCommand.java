package in.casmail.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import in.casmail.api.http.Gate;
import in.casmail.api.http.Json;
import in.casmail.app.server.Folders;
import in.casmail.app.server.Node;
import in.casmail.app.settings.Settings;
import in.casmail.fixtures.SampleStatements;
import in.casmail.fixtures.mail.Forward;
import in.casmail.fixtures.mail.SmtpSender;
import in.casmail.storage.tenant.ApiKeys;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = "Shows the whole flow on a throw-away server: address, forward, webhook, holdings.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DemoCommand implements Callable<Integer> {
    private static final String PASSWORD = "ZZZPD0000A";
    private static final String INVESTOR = "investor@example.com";

    private final String apiKey = ApiKeys.generate();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    @Spec
    private CommandSpec spec;

    /** The issuers, as the demo's option names them. */
    enum Sender {
        CAMS,
        KFINTECH,
        NSDL,
        CDSL
    }

    @Option(
            names = "--issuer",
            paramLabel = "NAME",
            defaultValue = "cams",
            description = "Whose statement to draw: cams (the default), kfintech, nsdl or cdsl.")
    private Sender issuer;

    @Override
    public Integer call() throws Exception {
        var webhook = new CompletableFuture<JsonNode>();
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", exchange -> {
            JsonNode body = Json.MAPPER.readTree(exchange.getRequestBody());
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
            webhook.complete(body);
        });
        receiver.start();
        Path folder = Files.createTempDirectory("casmail-demo-");
        try (Node node = Node.start(
                Settings.of("--data-dir=" + folder, "--http-port=0", "--smtp-port=0", "--api-key=" + apiKey),
                Clock.systemUTC())) {
            return show(node, "http://localhost:" + receiver.getAddress().getPort() + "/webhook", webhook);
        } finally {
            receiver.stop(0);
            Folders.delete(folder);
        }
    }

    private int show(Node node, String callbackUrl, Future<JsonNode> webhook) throws Exception {
        PrintWriter out = spec.commandLine().getOut();
        out.println("1. Started a throw-away server: API at " + node.localUrl() + ", SMTP on port "
                + node.smtpAddress().getPort() + ".");

        ObjectNode fields = Json.object().put("callback_url", callbackUrl).putPOJO("pdf_passwords", List.of(PASSWORD));
        String address = call(HttpRequest.newBuilder(URI.create(node.localUrl() + "/v4/inbound-email"))
                        .header(Gate.KEY_HEADER, apiKey)
                        .POST(HttpRequest.BodyPublishers.ofString(Json.write(fields))))
                .path("email")
                .asText();
        out.println("2. Created the address " + address + ", with a callback and the PDF's password.");

        String name = issuer.name().toLowerCase(Locale.ROOT);
        byte[] pdf = SampleStatements.draw(name, 1, PASSWORD).pdf();
        var reply = SmtpSender.send(
                node.smtpAddress(),
                INVESTOR,
                address,
                Forward.inline(name, pdf).from(INVESTOR).to(address).bytes());
        out.println("3. Forwarded a synthetic, password-protected " + issuer + " statement over SMTP; the answer was "
                + reply.code() + ".");

        JsonNode file = webhook.get(1, TimeUnit.MINUTES).at("/files/0");
        out.println("4. Received the webhook: " + file.path("filename").asText() + " from "
                + file.path("sender_email").asText() + ", "
                + file.path("parse_status").asText() + ".");

        JsonNode holdings =
                call(HttpRequest.newBuilder(URI.create(file.path("holdings_url").asText())));
        out.println("5. Fetched its holdings_url:");
        out.println();
        DemoHoldings.print(holdings, out);
        out.println();
        out.println("Next: casmail serve");
        return holdings.at("/meta/reconciliation/status").asText().equals("ok") ? 0 : 1;
    }

    private JsonNode call(HttpRequest.Builder request) throws IOException, InterruptedException {
        return Json.MAPPER.readTree(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .body());
    }
}
