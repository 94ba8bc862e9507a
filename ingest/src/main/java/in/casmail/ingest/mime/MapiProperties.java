package in.casmail.ingest.mime;

import static in.casmail.ingest.mime.Cursor.require;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import in.casmail.ingest.mime.Cursor.DamagedException;
import in.casmail.ingest.mime.Cursor.Span;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The properties of one message or attachment in {@code winmail.dat} (MS-OXTNEF), as far as they matter here. */
final class MapiProperties {
    enum Property {
        SUBJECT(0x0037),
        AUTHOR_ADDRESS(0x0065),
        AUTHOR_SMTP_ADDRESS(0x5D02),
        SENDER_ADDRESS(0x0C1F),
        PLAIN_BODY(0x1000),
        RTF_BODY(0x1009),
        HTML_BODY(0x1013),
        INTERNET_CODE_PAGE(0x3FDE),
        CODE_PAGE(0x3FFD),
        DATA(0x3701),
        SHORT_NAME(0x3704),
        LONG_NAME(0x3707),
        MEDIA_TYPE(0x370E);

        private final int number;

        Property(int number) {
            this.number = number;
        }
    }

    record Value(int type, Span bytes) {
        boolean isUtf16() {
            return type == UTF_16;
        }

        boolean isObject() {
            return type == OBJECT;
        }

        /** An object's bytes follow the GUID of its interface. */
        Span content() {
            return isObject() ? bytes.after(GUID_BYTES) : bytes;
        }
    }

    private static final int OBJECT = 0x000D;
    private static final int TEXT = 0x001E;
    private static final int UTF_16 = 0x001F;
    private static final int BYTES = 0x0102;
    private static final int MULTIPLE = 0x1000;
    private static final int FIRST_NAMED_ID = 0x8000;
    private static final int GUID_BYTES = 16;
    private static final int MAX_TEXT_BYTES = 4096;
    private static final Property[] WANTED = Property.values();

    private final Map<Property, Value> values = new EnumMap<>(Property.class);

    /** A damaged list gives the properties before the damage. */
    void readList(Cursor in) throws IOException {
        try {
            for (long left = in.littleEndian(4); left > 0; left--) {
                readProperty(in);
            }
        } catch (DamagedException e) {
            // The length of what follows is not known.
        }
    }

    /** For an attribute of the older kind, which a property of the same meaning overrules. */
    void putIfAbsent(Property id, Span bytes) {
        if (bytes.length() > 0) {
            values.putIfAbsent(id, new Value(BYTES, bytes));
        }
    }

    Optional<Value> get(Property id) {
        return Optional.ofNullable(values.get(id));
    }

    /** Empty when it is absent. */
    String text(Property id, Charset codePage) throws IOException {
        Value value = values.get(id);
        if (value == null) {
            return "";
        }
        byte[] bytes = value.bytes.head(MAX_TEXT_BYTES);
        String text = value.isUtf16() ? new String(bytes, UTF_16LE) : Charsets.guess(bytes, codePage);
        int zero = text.indexOf(0);
        return (zero < 0 ? text : text.substring(0, zero)).strip();
    }

    private void readProperty(Cursor in) throws IOException, DamagedException {
        int declaredType = (int) in.littleEndian(2);
        int number = (int) in.littleEndian(2);
        if (number >= FIRST_NAMED_ID) {
            in.take(GUID_BYTES);
            boolean isNamedByText = in.littleEndian(4) != 0;
            takePadded(in, isNamedByText ? in.littleEndian(4) : 4);
        }
        int type = declaredType & ~MULTIPLE;
        boolean hasLength = type == OBJECT || type == TEXT || type == UTF_16 || type == BYTES;
        for (long left = hasLength || type != declaredType ? in.littleEndian(4) : 1; left > 0; left--) {
            keep(number, new Value(type, takePadded(in, hasLength ? in.littleEndian(4) : sizeOf(type))));
        }
    }

    private void keep(int number, Value value) {
        for (Property id : WANTED) {
            if (id.number == number && value.bytes.length() > 0) {
                values.put(id, value);
            }
        }
    }

    private static int sizeOf(int type) throws DamagedException {
        int size = switch (type) {
            case 0x0001, 0x0002, 0x0003, 0x0004, 0x000A, 0x000B -> 4;
            case 0x0005, 0x0006, 0x0007, 0x0014, 0x0040 -> 8;
            case 0x0048 -> GUID_BYTES;
            default -> 0;
        };
        require(size > 0);
        return size;
    }

    private static Span takePadded(Cursor in, long length) throws IOException, DamagedException {
        Span value = in.take(length);
        in.take(Math.min(-length & 3, in.remaining()));
        return value;
    }
}
