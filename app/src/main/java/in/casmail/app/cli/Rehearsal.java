package in.casmail.app.cli;

import in.casmail.fixtures.SampleStatements;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the short commands once on synthetic statements, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String PASSWORD = "ZZZPN0000A";

    private Rehearsal() {}

    /** Its argument is a folder to work in. */
    public static void main(String[] args) throws IOException {
        Main.silencePdfBox();
        run(Path.of(args[0]));
    }

    /** Returns the commands' exit codes, and leaves the folder as it was. */
    static List<Integer> run(Path folder) throws IOException {
        Path statements = Files.createTempDirectory(folder, "statements");
        List<Path> files = new ArrayList<>();
        for (String issuer : List.of("cams", "kfintech", "nsdl", "cdsl")) {
            byte[] pdf = SampleStatements.draw(issuer, 1, PASSWORD).pdf();
            files.add(Files.write(statements.resolve(issuer + ".pdf"), pdf));
        }
        String all = statements.toString();
        String one = files.get(0).toString();
        Path copy = statements.resolve("copy");
        Path schemes = Files.writeString(statements.resolve("schemes"), """
                Scheme Code;ISIN Div Payout/ ISIN Growth;ISIN Div Reinvestment;Scheme Name;Net Asset Value;Date
                Open Ended Schemes(Equity Scheme - Large Cap Fund)
                900001;INFZZ1A01012;-;Specimen Fund;10.5;31-Mar-2026
                """);
        List<Integer> exitCodes = List.of(
                exitCodeOf("parse", one),
                exitCodeOf("parse", all, "--amfi-file", schemes.toString()),
                exitCodeOf("parse", all, "--format", "pretty"),
                exitCodeOf("parse", all, "--format", "csv", "--rows", "transactions"),
                exitCodeOf("parse", one, "--explain", "--page", "1"),
                exitCodeOf("portfolio", one, "--format", "pretty"),
                exitCodeOf("redact", one, "--output", copy.toString()),
                exitCodeOf("parse", "--help"),
                exitCodeOf("--help"));
        files.addAll(List.of(copy, schemes, statements));
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
        return exitCodes;
    }

    private static int exitCodeOf(String... command) {
        var nowhere = new PrintWriter(Writer.nullWriter());
        return Main.run(command, Map.of("CASMAIL_PDF_PASSWORD", PASSWORD), nowhere, nowhere);
    }
}
