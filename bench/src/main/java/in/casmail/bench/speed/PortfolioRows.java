package in.casmail.bench.speed;

import static in.casmail.bench.rig.Checks.await;
import static in.casmail.bench.rig.Checks.check;

import com.fasterxml.jackson.databind.JsonNode;
import in.casmail.bench.rig.Address;
import in.casmail.bench.rig.Api;
import in.casmail.bench.rig.Lab;
import in.casmail.bench.rig.Mails;
import in.casmail.bench.rig.Node;
import in.casmail.fixtures.MonthlyStatements;
import in.casmail.fixtures.SampleStatement;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Ten years of monthly statements as one portfolio, from a server with a small heap. */
final class PortfolioRows {
    private static final YearMonth FIRST_MONTH = YearMonth.of(2016, 1);
    private static final int ROWS_OF_A_SCHEME_IN_A_MONTH = 10;
    private static final int SCHEMES = 17;
    private static final int FACTOR = 10;

    private PortfolioRows() {}

    static List<Result> measure(Lab lab, Effort effort) throws Exception {
        int months = effort.pick(120, 6);
        Node node = new Node(lab, "portfolio", Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m")).start();
        List<SampleStatement> statements = MonthlyStatements.draw(FIRST_MONTH, months, SCHEMES, Pdf.PASSWORD);
        String few = receive(node, statements);
        String many = receive(node, MonthlyStatements.draw(FIRST_MONTH, months, SCHEMES * FACTOR, Pdf.PASSWORD));
        List<Pdf> pdfs = statements.stream()
                .map(each -> new Pdf("a month", each.pdf(), Pdf.PASSWORD))
                .toList();
        Api api = node.api();
        List<Timing.Work> pieces = List.of(
                () -> pdfs.stream().mapToLong(Pdf::parse).sum(),
                () -> api.get(few + "/portfolio").length,
                () -> api.get(few + "/gains").length,
                () -> api.get(many + "/portfolio").length,
                () -> api.get(many + "/gains").length);
        Timing.warmUp(pieces, effort.seconds(20, 1));
        List<Double> millis = Timing.medians(pieces, effort.pick(7, 1));
        int rows = months * SCHEMES * ROWS_OF_A_SCHEME_IN_A_MONTH;
        String workload = String.format(
                Locale.ROOT, "Portfolio; gains of %d statements with %,d rows, in a 256 MiB heap", months, rows);
        return List.of(
                Result.timeRatio(workload, millis.get(1), "parsing them", millis.get(0), 1)
                        .and(Result.timeRatio(workload, millis.get(2), "parsing them", millis.get(0), 1)),
                Result.timeRatio(
                                "Portfolio; gains of ten times the rows, in that heap",
                                millis.get(3),
                                "a tenth",
                                millis.get(1),
                                12)
                        .and(Result.timeRatio("", millis.get(4), "a tenth", millis.get(2), 12)));
    }

    /** Mails them to a new address, checks what it makes of them, and gives its path. */
    private static String receive(Node node, List<SampleStatement> statements) throws Exception {
        Address address = node.api().create(Map.of("pdf_passwords", List.of(Pdf.PASSWORD)));
        for (SampleStatement statement : statements) {
            check(
                    new Mails("cams", statement.pdf()).next().send(node.smtp(), address) == 250,
                    "A statement was refused");
        }
        await("the statements to be parsed", Duration.ofMinutes(5), node.api()::isIdle);
        String path = "/v4/inbound-email/" + address.id();
        JsonNode portfolio = Api.json(node.api().get(path + "/portfolio?transactions=false"));
        BigDecimal value = statements.get(statements.size() - 1).totalValue();
        check(
                portfolio.path("xirr_covers").decimalValue().compareTo(value) == 0,
                "The return does not cover all that is held");
        check(portfolio.findValues("no_lots").stream().allMatch(JsonNode::isNull), "Some lots are withheld");
        return path;
    }
}
