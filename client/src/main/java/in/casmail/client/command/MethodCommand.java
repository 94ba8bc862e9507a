package in.casmail.client.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import in.casmail.client.document.Listing;
import in.casmail.client.document.Operation;
import in.casmail.client.terminal.Stdio;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs one operation, as in {@code casmail inbound-email create}. */
final class MethodCommand implements Callable<Integer> {
    /** Longer than any wait that casmail asks for. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    private final Operation operation;
    private final ClientOptions options;
    private final Map<String, String> environment;
    private final Stdio stdio;

    MethodCommand(Operation operation, ClientOptions options, Map<String, String> environment, Stdio stdio) {
        this.operation = operation;
        this.options = options;
        this.environment = environment;
        this.stdio = stdio;
        if (operation.isLink()) {
            Flags.addLinkTo(spec);
        }
    }

    CommandSpec spec() {
        Flags.addTo(spec, operation);
        return spec;
    }

    /** For the resource above a link's operation: it takes a whole link, and none of the flags. */
    CommandSpec specForAnyLink() {
        return spec;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        ParseResult given = spec.commandLine().getParseResult();
        PrintWriter err = spec.commandLine().getErr();
        ApiClient client = options.connect(spec, PATIENCE);
        var typed = new Arguments(operation, given, stdio);
        Optional<URI> link = typed.link();
        ObjectNode arguments = typed.gather(options, err);
        Listing listing = operation.listing();
        boolean follow = given.matchedOptionValue(Flags.FOLLOW, false);
        boolean terminal = stdio.outIsTerminal();
        boolean paged = listing != null && terminal && !follow && Pager.isWanted(environment);

        try (var out = new Destination(paged ? new Pager(environment) : stdio.out())) {
            Format format = ClientOptions.format(spec).chosenFor(terminal, listing != null);
            var printer = new Printer(format, Palette.of(terminal, environment), terminal, out);
            if (listing == null) {
                printOne(link.isPresent() ? client.follow(link.get()) : client.call(operation, arguments), printer);
            } else {
                printList(
                        new Pages(client, operation, arguments, err), follow, printer.list(listing.columns(), follow));
            }
        }
        return CommandLine.ExitCode.OK;
    }

    private static void printOne(Answer answer, Printer printer) throws IOException {
        JsonNode reconciliation =
                answer.isJson() ? answer.json().at("/meta/reconciliation") : MissingNode.getInstance();
        try {
            printer.print(answer);
        } catch (Destination.ReaderGone enough) {
            // The reader may have taken some numbers, so a mismatch is still reported.
        }
        if (reconciliation.path("status").asText().equals("mismatch")) {
            String holdings = reconciliation.path("holdings").asText().equals("ok")
                    ? ", though its totals prove the holdings"
                    : "";
            throw new ClientException(
                    ClientException.Kind.MISMATCH,
                    "The statement's numbers do not add up" + holdings + ". See meta.reconciliation.");
        }
    }

    private static void printList(Pages pages, boolean follow, Printer.ListPrinter printer)
            throws IOException, InterruptedException {
        try {
            if (follow) {
                pages.follow(printer);
            } else {
                pages.readAll(printer);
            }
            printer.finish();
        } catch (Destination.ReaderGone enough) {
            // No further page is wanted.
        }
    }
}
