package in.casmail.ingest.testing;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Writes a synthetic {@code winmail.dat}. */
public final class Winmail {
    public static final int LONG_NAME = 0x3707;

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

    public Winmail attach(String shortName, byte[] content, byte[]... properties) {
        var list = new ByteArrayOutputStream();
        list.writeBytes(buffer(4).putInt(properties.length).array());
        for (byte[] property : properties) {
            list.writeBytes(property);
        }
        attribute(0x00069002, new byte[14]);
        attribute(0x00018010, (shortName + "\0").getBytes(ISO_8859_1));
        attribute(0x0006800F, content);
        attribute(0x00069005, list.toByteArray());
        return this;
    }

    public byte[] bytes() {
        return out.toByteArray();
    }

    private void attribute(int tag, byte[] data) {
        out.writeBytes(buffer(11 + data.length)
                .put((byte) 2)
                .putInt(tag)
                .putInt(data.length)
                .put(data)
                .array());
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(LITTLE_ENDIAN);
    }
}
