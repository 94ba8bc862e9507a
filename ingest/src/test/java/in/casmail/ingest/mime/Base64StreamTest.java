package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Base64StreamTest {
    @Test
    void anyBytesComeBackWhereverTheLinesBreak() throws IOException {
        var random = new Random(1);
        for (int round = 0; round < 200; round++) {
            byte[] bytes = new byte[random.nextInt(20_000)];
            random.nextBytes(bytes);
            String wrapped = Base64.getEncoder()
                    .encodeToString(bytes)
                    .replaceAll(".{" + (1 + random.nextInt(90)) + "}", random.nextBoolean() ? "$0\r\n" : "$0 \n");

            assertThat(decode(wrapped)).isEqualTo(bytes);
        }
    }

    @Test
    void paddingMayBeInTheMiddleOrMissing() throws IOException {
        assertThat(decode("YQ==\r\nYmM=ZA")).asString(US_ASCII).isEqualTo("abcd");
    }

    private static byte[] decode(String text) throws IOException {
        return new Base64Stream(new ByteArrayInputStream(text.getBytes(US_ASCII))).readAllBytes();
    }
}
