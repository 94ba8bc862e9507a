package in.casmail.ingest.mime;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.spool.SpooledBytes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Streams the attachments out of Outlook's {@code winmail.dat}. A damaged file gives those that are whole. */
final class TnefReader {
    record Attachment(Optional<String> name, SpooledBytes bytes) {}

    private static final int SIGNATURE_AND_KEY_BYTES = 6;
    private static final int LEVEL_TAG_AND_LENGTH_BYTES = 9;
    private static final int CHECKSUM_BYTES = 2;
    private static final int MAX_NAMING_ATTRIBUTE_BYTES = 64 * 1024;

    private static final int TAG_NEXT_ATTACHMENT = 0x00069002;
    private static final int TAG_BYTES = 0x0006800F;
    private static final int TAG_SHORT_NAME = 0x00018010;
    private static final int TAG_PROPERTIES = 0x00069005;

    private static final int ID_LONG_NAME = 0x3707;
    private static final int FIRST_NAMED_ID = 0x8000;
    private static final int TYPE_TEXT = 0x001E;
    private static final int TYPE_UTF_16 = 0x001F;
    private static final int TYPE_BYTES = 0x0102;

    private final InputStream in;
    private final Spool.Scope scope;
    private final byte[] buffer = new byte[8192];

    TnefReader(InputStream tnef, Spool.Scope scope) throws IOException {
        this.in = new BufferedInputStream(tnef);
        this.scope = scope;
        skip(SIGNATURE_AND_KEY_BYTES);
    }

    Optional<Attachment> next() throws IOException {
        SpooledBytes bytes = null;
        boolean whole = false;
        String shortName = "";
        String longName = "";
        for (Attribute attribute = nextAttribute(); attribute != null; attribute = nextAttribute()) {
            if (attribute.tag == TAG_BYTES && bytes == null) {
                bytes = scope.newBytes();
                whole = copy(attribute.length, bytes);
            } else if (attribute.tag == TAG_SHORT_NAME) {
                shortName = untilZero(Charsets.guess(startOf(attribute)));
            } else if (attribute.tag == TAG_PROPERTIES) {
                longName = longName(ByteBuffer.wrap(startOf(attribute)).order(LITTLE_ENDIAN));
            } else {
                skip(attribute.length);
            }
            skip(CHECKSUM_BYTES);
            if (attribute.tag == TAG_NEXT_ATTACHMENT) {
                if (bytes != null) {
                    break;
                }
                shortName = "";
                longName = "";
            }
        }
        Optional<String> name = FileNames.cleaned(longName.isBlank() ? shortName : longName);
        return bytes != null && whole ? Optional.of(new Attachment(name, bytes)) : Optional.empty();
    }

    private record Attribute(int tag, long length) {}

    private @Nullable Attribute nextAttribute() throws IOException {
        var head = ByteBuffer.wrap(in.readNBytes(LEVEL_TAG_AND_LENGTH_BYTES)).order(LITTLE_ENDIAN);
        return head.limit() < LEVEL_TAG_AND_LENGTH_BYTES
                ? null
                : new Attribute(head.getInt(1), Integer.toUnsignedLong(head.getInt(5)));
    }

    private byte[] startOf(Attribute attribute) throws IOException {
        byte[] start = in.readNBytes((int) Math.min(attribute.length, MAX_NAMING_ATTRIBUTE_BYTES));
        skip(attribute.length - start.length);
        return start;
    }

    /** Empty when the name is absent, or lies behind a property whose length is not known here. */
    private static String longName(ByteBuffer properties) {
        try {
            for (int left = properties.getInt(); left > 0; left--) {
                int type = Short.toUnsignedInt(properties.getShort());
                int id = Short.toUnsignedInt(properties.getShort());
                byte[] value = id < FIRST_NAMED_ID ? value(type, properties) : null;
                if (value == null) {
                    return "";
                }
                if (id == ID_LONG_NAME) {
                    return untilZero(type == TYPE_UTF_16 ? new String(value, UTF_16LE) : Charsets.guess(value));
                }
            }
            return "";
        } catch (BufferUnderflowException cutShort) {
            return "";
        }
    }

    private static byte @Nullable [] value(int type, ByteBuffer properties) {
        return switch (type) {
            case 0x0002, 0x0003, 0x000B -> take(4, properties);
            case 0x0014, 0x0040 -> take(8, properties);
            case TYPE_TEXT, TYPE_UTF_16, TYPE_BYTES -> {
                byte[] last = new byte[0];
                for (int left = properties.getInt(); left > 0; left--) {
                    last = take(properties.getInt(), properties);
                    int padding = -last.length & 3;
                    properties.position(Math.min(properties.limit(), properties.position() + padding));
                }
                yield last;
            }
            default -> null;
        };
    }

    private static byte[] take(int length, ByteBuffer from) {
        if (length < 0 || length > from.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] taken = new byte[length];
        from.get(taken);
        return taken;
    }

    private static String untilZero(String text) {
        int zero = text.indexOf(0);
        return zero < 0 ? text : text.substring(0, zero);
    }

    private void skip(long length) throws IOException {
        copy(length, OutputStream.nullOutputStream());
    }

    /** False when the file ends first. */
    private boolean copy(long length, OutputStream out) throws IOException {
        long left = length;
        while (left > 0) {
            int count = in.read(buffer, 0, (int) Math.min(left, buffer.length));
            if (count < 0) {
                return false;
            }
            out.write(buffer, 0, count);
            left -= count;
        }
        return true;
    }
}
