package in.casmail.parser.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FieldsTest {
    @Test
    void aNumberOfAnySizeAndScaleIsWrittenInPlainNotation() throws IOException {
        var random = new Random(1);
        var factory = new JsonFactory();
        for (int bits = 0; bits < 70; bits++) {
            for (int scale = -2; scale < 22; scale++) {
                var magnitude = new BigDecimal(new BigInteger(bits, random), scale);
                BigDecimal number = random.nextBoolean() ? magnitude : magnitude.negate();
                var written = new StringWriter();
                try (JsonGenerator json = factory.createGenerator(written)) {
                    json.writeStartObject();
                    new Fields(json).number("n", number);
                }

                assertThat(written).hasToString("{\"n\":" + number.toPlainString() + "}");
            }
        }
    }
}
