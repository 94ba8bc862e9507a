package in.casmail.ingest.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
    private static final int MIB = 1 << 20;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, Spool.CHUNK_BYTES, MIB, MIB + 1, 3 * MIB + 7})
    void bytesOfAnySizeReadBackAndLeaveNoFile(int size) throws IOException {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);

        try (Spool.Scope scope = new Spool(folder).newScope()) {
            SpooledBytes spooled = scope.copyOf(new ByteArrayInputStream(bytes));

            assertThat(spooled.size()).isEqualTo(size);
            assertThat(spooled.open().readAllBytes()).isEqualTo(bytes);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void allMailsShareOneAllowanceOfMemoryWhichClosingGivesBack() throws IOException {
        var spool = new Spool(folder.resolve("gone"));
        Files.delete(folder.resolve("gone"));

        for (int round = 0; round < 2; round++) {
            try (Spool.Scope first = spool.newScope();
                    Spool.Scope second = spool.newScope()) {
                for (int mail = 0; mail < 24; mail++) {
                    first.newBytes().write(new byte[MIB]);
                }

                assertThatIOException()
                        .as("it needs the disk")
                        .isThrownBy(() -> second.newBytes().write(1));
            }
        }
    }
}
