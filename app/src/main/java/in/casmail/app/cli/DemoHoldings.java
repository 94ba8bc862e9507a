package in.casmail.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.Locale;

/** Prints the unified JSON as a client would read it, one holding a line. */
final class DemoHoldings {
    private static final String ROW = "   %-52.52s %14s %14s%n";

    private DemoHoldings() {}

    static void print(JsonNode holdings, PrintWriter out) {
        out.printf(ROW, holdings.at("/investor/name").asText(), "Units", "Value (Rs)");
        for (JsonNode account : holdings.path("demat_accounts")) {
            account.path("holdings").forEach(list -> printAll(list, out));
        }
        holdings.path("mutual_funds").forEach(folio -> printAll(folio.path("schemes"), out));
        holdings.path("nps").forEach(account -> printAll(account.path("funds"), out));
        out.printf(ROW, "Total", "", number(holdings.at("/summary/total_value"), 2));
        JsonNode reconciliation = holdings.at("/meta/reconciliation");
        out.println("   Reconciliation: " + reconciliation.path("status").asText() + ", after "
                + reconciliation.path("checks").asInt() + " checks against the statement's own totals.");
    }

    private static void printAll(JsonNode list, PrintWriter out) {
        list.forEach(holding -> out.printf(
                ROW,
                holding.path("name").asText(),
                number(holding.path("units"), 3),
                number(holding.path("value"), 2)));
    }

    private static String number(JsonNode number, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", number.decimalValue());
    }
}
