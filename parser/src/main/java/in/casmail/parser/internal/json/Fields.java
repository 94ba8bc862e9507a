package in.casmail.parser.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import in.casmail.parser.model.Holder;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes fields that may be null. */
final class Fields {
    private final JsonGenerator json;

    Fields(JsonGenerator json) {
        this.json = json;
    }

    void text(String name, @Nullable String value) throws IOException {
        json.writeStringField(name, value);
    }

    void number(String name, @Nullable BigDecimal value) throws IOException {
        json.writeFieldName(name);
        if (value == null) {
            json.writeNull();
        } else {
            json.writeNumber(value.toPlainString());
        }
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
}
