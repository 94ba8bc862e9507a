package in.casmail.ingest.testing;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Writes a synthetic {@code winmail.dat}. */
public final class Winmail {
    public static final int LONG_NAME = 0x3707;
    public static final int DATA = 0x3701;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public Winmail() {
        out.writeBytes(buffer(6).putInt(0x223E9F78).array());
    }

    public static byte[] fixedProperty(int type, int id, int size) {
        return buffer(4 + size).putShort((short) type).putShort((short) id).array();
    }

    public static byte[] countedProperty(int type, int id, byte[] value) {
        return buffer(12 + (value.length + 3) / 4 * 4)
                .put(fixedProperty(type, id, 0))
                .putInt(1)
                .putInt(value.length)
                .put(value)
                .array();
    }

    /** A property that a GUID and a text name, as Outlook's own extensions are. */
    public static byte[] namedProperty() {
        return buffer(40)
                .put(fixedProperty(0x0003, 0x8000, 16))
                .putInt(1)
                .putInt(6)
                .put("ab\0".getBytes(UTF_16LE))
                .array();
    }

    public static byte[] text(int id, String text) {
        return countedProperty(0x001F, id, (text + "\0").getBytes(UTF_16LE));
    }

    public Winmail attach(String shortName, byte[] content, byte[]... properties) {
        attribute(0x00069002, new byte[14]);
        attribute(0x00018010, (shortName + "\0").getBytes(ISO_8859_1));
        attribute(0x0006800F, content);
        return attribute(0x00069005, list(properties));
    }

    public Winmail attachMail(Winmail mail) {
        byte[] inner = mail.bytes();
        byte[] afterGuid =
                buffer(16 + inner.length).put(new byte[16]).put(inner).array();
        return attach("Mail", "A placeholder".getBytes(ISO_8859_1), countedProperty(0x000D, DATA, afterGuid));
    }

    public Winmail with(byte[]... messageProperties) {
        return attribute(0x00069003, list(messageProperties));
    }

    public byte[] bytes() {
        return out.toByteArray();
    }

    public Winmail attribute(int tag, byte[] data) {
        out.writeBytes(buffer(11 + data.length)
                .put((byte) 2)
                .putInt(tag)
                .putInt(data.length)
                .put(data)
                .array());
        return this;
    }

    private static byte[] list(byte[]... properties) {
        var list = new ByteArrayOutputStream();
        list.writeBytes(buffer(4).putInt(properties.length).array());
        for (byte[] property : properties) {
            list.writeBytes(property);
        }
        return list.toByteArray();
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(LITTLE_ENDIAN);
    }
}
