package in.casmail.ingest.parse;

import static org.assertj.core.api.Assertions.assertThat;

import in.casmail.parser.ParseOutcome;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundedParserTest {
    @ParameterizedTest
    @CsvSource({"1000, true", "5000000, false"})
    void aSecondParseRunsBesideASmallFileButNotBesideALargeOne(int bytes, boolean runsBeside, @TempDir Path folder)
            throws Exception {
        Path first = Files.write(folder.resolve("first"), new byte[bytes]);
        Path second = Files.write(folder.resolve("second"), new byte[1]);
        var started = new Semaphore(0);
        var mayEnd = new Semaphore(0);
        var parser = new BoundedParser(
                (pdf, unusedPasswords) -> {
                    if (pdf.equals(first)) {
                        started.release();
                        mayEnd.acquireUninterruptibly();
                    }
                    return new ParseOutcome.Locked();
                },
                2,
                new SimpleMeterRegistry());
        var running = new FutureTask<>(() -> parser.parse(first, List.of(), false));
        new Thread(running).start();
        started.acquire();

        assertThat(parser.tryParse(second, List.of(), Duration.ZERO).isPresent())
                .isEqualTo(runsBeside);

        mayEnd.release();
        running.get();
        assertThat(parser.tryParse(second, List.of(), Duration.ZERO)).isPresent();
    }
}
