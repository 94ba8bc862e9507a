package in.casmail.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import in.casmail.parser.model.Scheme;
import in.casmail.parser.model.SchemeType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemeDirectoryTest {
    private static final String LIST = """
            Scheme Code;ISIN Div Payout/ ISIN Growth;ISIN Div Reinvestment;Scheme Name;Net Asset Value;Date

            Open Ended Schemes(Equity Scheme - ELSS)
            Specimen Mutual Fund
            100001;INF000K01AA1;INF000K01AB2;Specimen Children’s Debt Schemes (Series 2);10.5;25-Feb-2025
            100002;-;INF000K01AC3;Specimen Tax Saver;N.A.;25-Feb-2025
            Open Ended Schemes(Hybrid Scheme - Equity Savings)
            100003;INF000K01AD4;-;Specimen Equity Savings;10.5;25-Feb-2025
            Close Ended Schemes(Income)
            100004;INF000K01AE5;-;Specimen Fixed Term;10.5;25-Feb-2025
            Open Ended Schemes(Other Scheme - Index Funds)
            100005;INF000K01AF6;-;Specimen Index;10.5;25-Feb-2025
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "INF000K01AA1,100001,EQUITY",
        "INF000K01AB2,100001,EQUITY",
        "INF000K01AC3,100002,EQUITY",
        "INF000K01AD4,100003,HYBRID",
        "INF000K01AE5,100004,DEBT",
        "INF000K01AF6,100005,OTHER",
        "INF999K01ZZ9,,OTHER",
        ",,OTHER"
    })
    void aSchemeGetsItsCodeAndTypeFromEitherIsinColumn(String isin, String code, SchemeType type) throws IOException {
        Scheme scheme = describe(LIST.getBytes(StandardCharsets.UTF_8), isin);

        assertThat(scheme.details().amfi()).isEqualTo(code);
        assertThat(scheme.type()).isEqualTo(type);
        assertThat(scheme.details().valuationDate()).isEqualTo("2025-01-30");
    }

    @Test
    void aSchemesCategoryIsTheHeadingAboveIt() throws IOException {
        SchemeDirectory directory = SchemeDirectory.read(Files.writeString(folder.resolve("list.txt"), LIST));

        assertThat(directory.categoryOf("INF000K01AC3")).hasValue("Equity Scheme - ELSS");
        assertThat(directory.categoryOf("INF000K01AE5")).hasValue("Income");
        assertThat(directory.categoryOf("INF999K01ZZ9")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void theListReadsTheSameInAnyEncodingWithAnyLineEnds(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                Scheme scheme = describe((mark + LIST.replace("\n", lineEnd)).getBytes(encoding), "INF000K01AD4");

                assertThat(scheme.details().amfi() + " " + scheme.type()).isEqualTo("100003 HYBRID");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<html>Service unavailable</html>", "1;2;3;4;5"})
    void anotherFileIsRefusedByName(String content) {
        assertThatIOException()
                .isThrownBy(() -> describe(content.getBytes(StandardCharsets.UTF_8), null))
                .withMessageContaining("list.txt is not AMFI's list");
    }

    private Scheme describe(byte[] list, String isin) throws IOException {
        SchemeDirectory directory = SchemeDirectory.read(Files.write(folder.resolve("list.txt"), list));
        return directory
                .describeSchemes(StatementJsonTest.withOneScheme(isin, null))
                .folios()
                .get(0)
                .schemes()
                .get(0);
    }
}
