package in.casmail.parser.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.parser.TestPdfs;
import java.util.List;
import java.util.SplittableRandom;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs the fuzz targets on a few seeded inputs. The Maven profile {@code fuzz} runs them under Jazzer. */
class RandomDamageTest {
    private static final Logger PDFBOX_LOG = Logger.getLogger("org.apache.pdfbox");

    @BeforeAll
    static void silencePdfBox() {
        PDFBOX_LOG.setLevel(Level.OFF);
    }

    @AfterAll
    static void letPdfBoxLog() {
        PDFBOX_LOG.setLevel(null);
    }

    @Test
    void noContentStreamMakesTheGeometryThrow() {
        Specimen.seeds(300)
                .forEach(seed -> assertThatNoException()
                        .as("seed %d", seed)
                        .isThrownBy(() -> ContentStreamFuzzer.fuzzerTestOneInput(bytes(seed, 2_000))));
    }

    @Test
    void theFileRoundAFuzzedContentStreamIsSound() {
        assertReadToItsEnd(ContentStreamFuzzer.pdfFrom(new byte[0]));
    }

    @Test
    void aPageTreeThatIsItsOwnParentDoesNotUseUpTheTime() {
        assertReadToItsEnd(TestPdfs.ofObjects(List.of(
                "<</Type /Catalog /Pages 2 0 R>>",
                "<</Type /Pages /Parent 2 0 R /Count 1 /Kids [3 0 R]>>",
                "<</Type /Page /Parent 2 0 R>>")));
    }

    @Test
    void noEditOfAStatementMakesItsReaderThrow() {
        Specimen.seeds(100)
                .forEach(seed -> assertThatNoException()
                        .as("seed %d", seed)
                        .isThrownBy(() -> StatementFuzzer.fuzzerTestOneInput(bytes(seed, 100))));
    }

    @Test
    void aDamagedFileGetsAnAnswer() {
        Specimen.seeds(100)
                .forEach(seed -> assertThatNoException()
                        .as("seed %d", seed)
                        .isThrownBy(() -> FileFuzzer.fuzzerTestOneInput(bytes(seed, 20))));
    }

    /** Only a file whose pages were read is known to be no statement. */
    private static void assertReadToItsEnd(byte[] pdf) {
        assertThat(new CasParser().parse(pdf, List.of()))
                .isInstanceOfSatisfying(
                        ParseOutcome.Unreadable.class,
                        unreadable -> assertThat(unreadable.cause()).isEqualTo(ParseOutcome.Cause.UNSUPPORTED));
    }

    private static byte[] bytes(long seed, int length) {
        byte[] bytes = new byte[length];
        new SplittableRandom(seed).nextBytes(bytes);
        return bytes;
    }
}
