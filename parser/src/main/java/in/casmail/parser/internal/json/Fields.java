package in.casmail.parser.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import in.casmail.parser.model.Holder;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes fields that may be null. */
final class Fields {
    private static final int MAX_DIGITS_IN_A_LONG = 18;

    private final char[] digits = new char[MAX_DIGITS_IN_A_LONG + "-0.".length()];
    private final JsonGenerator json;

    Fields(JsonGenerator json) {
        this.json = json;
    }

    void text(String name, @Nullable String value) throws IOException {
        json.writeStringField(name, value);
    }

    void text(SerializableString name, @Nullable String value) throws IOException {
        json.writeFieldName(name);
        json.writeString(value);
    }

    void number(String name, @Nullable BigDecimal value) throws IOException {
        json.writeFieldName(name);
        write(value);
    }

    void number(SerializableString name, @Nullable BigDecimal value) throws IOException {
        json.writeFieldName(name);
        write(value);
    }

    void date(String name, @Nullable LocalDate value) throws IOException {
        text(name, value == null ? null : value.toString());
    }

    void textIfPrinted(String name, @Nullable String value) throws IOException {
        if (value != null) {
            text(name, value);
        }
    }

    void numberIfPrinted(String name, @Nullable BigDecimal value) throws IOException {
        if (value != null) {
            number(name, value);
        }
    }

    void texts(String name, List<String> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }

    void emptyObject(String name) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeEndObject();
    }

    void holders(List<Holder> holders) throws IOException {
        json.writeArrayFieldStart("linked_holders");
        for (Holder holder : holders) {
            json.writeStartObject();
            text("name", holder.name());
            text("pan", holder.pan());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes what {@link BigDecimal#toPlainString} gives, without the three strings that it makes on the way. */
    private void write(@Nullable BigDecimal value) throws IOException {
        if (value == null) {
            json.writeNull();
            return;
        }
        int scale = value.scale();
        if (scale < 0 || scale > MAX_DIGITS_IN_A_LONG || value.precision() > MAX_DIGITS_IN_A_LONG) {
            json.writeNumber(value.toPlainString());
            return;
        }
        long rest = Math.abs(value.scaleByPowerOfTen(scale).longValue());
        int start = digits.length;
        for (int place = 0; rest > 0 || place <= scale; place++, rest /= 10) {
            if (place == scale && place > 0) {
                digits[--start] = '.';
            }
            digits[--start] = (char) ('0' + rest % 10);
        }
        if (value.signum() < 0) {
            digits[--start] = '-';
        }
        json.writeNumber(digits, start, digits.length - start);
    }
}
