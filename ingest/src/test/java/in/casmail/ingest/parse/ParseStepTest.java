package in.casmail.ingest.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import in.casmail.fixtures.SampleStatement;
import in.casmail.fixtures.SampleStatements;
import in.casmail.parser.CasParser;
import in.casmail.parser.ParseOutcome;
import in.casmail.storage.Storage;
import in.casmail.storage.StorageException;
import in.casmail.storage.address.Address;
import in.casmail.storage.file.ParseStatus;
import in.casmail.storage.file.StoredFile;
import in.casmail.storage.testing.TestClock;
import in.casmail.storage.testing.TestStorage;
import in.casmail.storage.work.Job;
import in.casmail.storage.work.JobKind;
import in.casmail.storage.work.WorkQueue;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParseStepTest {
    private static final String PASSWORD = "ZZZPN0000A";
    private static final SampleStatement STATEMENT = SampleStatements.draw("cams", 1, PASSWORD);
    private static final byte[] DAMAGED = Arrays.copyOf(STATEMENT.pdf(), 300);

    private final TestClock clock = new TestClock();
    private Storage storage;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        storage = TestStorage.open(folder, clock);
    }

    @AfterEach
    void close() {
        storage.close();
    }

    private ParseStep step(BoundedParser.Parser parser) {
        return new ParseStep(storage, new BoundedParser(parser, 2, new SimpleMeterRegistry()), clock);
    }

    private Address receive(String password, byte[]... pdfs) {
        Address address =
                TestStorage.createAddress(storage, TestStorage.callback("https://app.example.com/"), password);
        storage.inbox().accept(address.id(), TestStorage.mail(pdfs));
        return address;
    }

    private Job claim() {
        return storage.queue().claim(JobKind.PARSE, 1, Set.of()).get(0);
    }

    @Test
    void everyFileIsDeliveredWithWhatCameOfItsParse() {
        byte[] locked = SampleStatements.draw("cams", 2, "another").pdf();
        Address address = receive(" zzzpn0000a ", STATEMENT.pdf(), locked, DAMAGED);

        step(new CasParser()::parse).run(claim());

        List<StoredFile> files = TestStorage.publishedFiles(storage, address);
        assertThat(files)
                .extracting(StoredFile::parseStatus)
                .containsExactly(ParseStatus.PARSED, ParseStatus.PASSWORD_REQUIRED, ParseStatus.FAILED);
        assertThat(files.get(0).summary()).contains(STATEMENT.totalValue().toPlainString());
        assertThat(files.subList(1, 3))
                .allSatisfy(file -> assertThat(file.parseError()).isNotBlank());
    }

    @Test
    void aPdfThatKillsItsWorkerIsDeliveredAsFailedAfterAFewTries() {
        Address address = receive(PASSWORD, STATEMENT.pdf());
        ParseStep deadly = step((unusedPdf, unusedPasswords) -> {
            throw new OutOfMemoryError();
        });
        for (int attempt = 0; attempt < ParseStep.MOST_ATTEMPTS; attempt++) {
            assertThatThrownBy(() -> deadly.run(claim())).isInstanceOf(OutOfMemoryError.class);
            clock.advance(WorkQueue.LEASE);
        }

        deadly.run(claim());

        assertThat(TestStorage.publishedFiles(storage, address))
                .extracting(StoredFile::parseStatus)
                .containsExactly(ParseStatus.FAILED);
    }

    @Test
    void aParseThatGotNoProcessorTimeIsTriedAgain() {
        Address address = receive(PASSWORD, STATEMENT.pdf());

        step(ParseStepTest::starve).run(claim());
        assertThat(TestStorage.publishedFiles(storage, address)).isEmpty();
        clock.advance(ParseStep.AFTER_OVERLOAD);
        step(new CasParser()::parse).run(claim());

        assertThat(TestStorage.publishedFiles(storage, address))
                .extracting(StoredFile::parseStatus)
                .containsExactly(ParseStatus.PARSED);
    }

    @Test
    void aParseThatNeverGetsProcessorTimeFailsInTheEnd() {
        Address address = receive(PASSWORD, STATEMENT.pdf());

        for (int attempt = 0; attempt < ParseStep.MOST_ATTEMPTS; attempt++) {
            step(ParseStepTest::starve).run(claim());
            clock.advance(ParseStep.AFTER_OVERLOAD);
        }

        assertThat(TestStorage.publishedFiles(storage, address))
                .extracting(StoredFile::parseError)
                .containsExactly("Too slow.");
    }

    private static ParseOutcome starve(Path unusedPdf, List<String> unusedPasswords) throws IOException {
        try {
            Thread.sleep(150);
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
        return new ParseOutcome.Unreadable(ParseOutcome.Cause.TIMED_OUT, "Too slow.");
    }

    @Test
    void aStoreThatIsDownFailsNoFile() {
        Address address = receive(PASSWORD, STATEMENT.pdf());
        ParseStep unlucky = step((unusedPdf, unusedPasswords) -> {
            throw new IOException("Input/output error");
        });

        assertThatThrownBy(() -> unlucky.run(claim())).isInstanceOf(StorageException.class);

        assertThat(TestStorage.publishedFiles(storage, address)).isEmpty();
    }
}
