package in.casmail.ingest.smtp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DataStreamTest {
    @Test
    void anyMailComesBackWholeHoweverTheNetworkCutsIt() throws IOException {
        var random = new Random(1);
        for (int round = 0; round < 2_000; round++) {
            var mail = new StringBuilder();
            random.ints(random.nextInt(40), 0, 4).forEach(pick -> mail.append("\r\n.x".charAt(pick)));
            mail.append("\r\n");
            String stuffed = ("\r\n" + mail).replace("\r\n.", "\r\n..").substring(2);
            InputStream wire = new BufferedInputStream(inPieces(stuffed + ".\r\nQUIT\r\n", random));

            assertThat(new DataStream(wire).readAllBytes()).asString(US_ASCII).isEqualTo(mail.toString());
            assertThat(wire.readAllBytes()).asString(US_ASCII).isEqualTo("QUIT\r\n");
        }
    }

    private static InputStream inPieces(String text, Random random) {
        return new ByteArrayInputStream(text.getBytes(US_ASCII)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(8)));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
    }
}
