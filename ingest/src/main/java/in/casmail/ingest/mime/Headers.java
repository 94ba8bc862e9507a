package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;

/** The header of a mail or of a part. Names match in any case. */
public record Headers(List<Field> fields) {
    /**
     * One header field.
     *
     * @param raw the whole field as it came, name and folds included, with one character for each byte
     */
    public record Field(String name, String raw) {
        static Field of(String name, String value) {
            return new Field(name, name + ": " + new String(value.getBytes(UTF_8), ISO_8859_1));
        }

        public boolean is(String otherName) {
            return name.equalsIgnoreCase(otherName);
        }

        /** Unfolded. Encoded words stay as they are. */
        public String value() {
            return EncodedText.plain(rawValue());
        }

        public List<String> addresses() {
            return Addresses.inHeader(value());
        }

        private String rawValue() {
            return raw.substring(raw.indexOf(':') + 1)
                    .replace("\r", "")
                    .replace("\n", "")
                    .strip();
        }
    }

    public List<Field> all(String name) {
        return fields.stream().filter(field -> field.is(name)).toList();
    }

    /** The value of the topmost field of that name. */
    public Optional<String> value(String name) {
        return first(name).map(Field::value);
    }

    /** The addresses in all fields of that name. */
    public List<String> addresses(String name) {
        return all(name).stream().flatMap(field -> field.addresses().stream()).toList();
    }

    /** The {@code From} address, if there is exactly one. */
    public Optional<String> author() {
        return soleAddress("From");
    }

    public Optional<String> soleAddress(String name) {
        List<String> found = addresses(name);
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    public String subject() {
        return first("Subject")
                .map(field -> EncodedText.decode(field.rawValue()).strip())
                .orElse("");
    }

    /** Such as {@code text/plain}; empty when none is given. */
    public String mediaType() {
        return content("Content-Type").value();
    }

    /** What divides the parts of a multipart body; empty for any other. */
    public String boundary() {
        ContentField type = content("Content-Type");
        return type.value().startsWith("multipart/") ? type.raw("boundary").strip() : "";
    }

    ContentField content(String name) {
        return new ContentField(first(name).map(Field::rawValue).orElse(""));
    }

    private Optional<Field> first(String name) {
        return fields.stream().filter(field -> field.is(name)).findFirst();
    }
}
