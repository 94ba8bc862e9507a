package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.US_ASCII;

import in.casmail.ingest.mime.Cursor.Span;
import in.casmail.ingest.spool.BlockInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Streams Outlook's compressed RTF (MS-OXRTFCP), which grows at most eightfold. Damage only ends it early. */
final class CompressedRtf extends BlockInputStream {
    private static final int HEADER_BYTES = 16;
    private static final int WINDOW_BYTES = 4096;

    /** The format fills the window with this before the first byte. */
    private static final byte[] PRESET =
            ("{\\rtf1\\ansi\\mac\\deff0\\deftab720{\\fonttbl;}{\\f0\\fnil \\froman \\fswiss "
                            + "\\fmodern \\fscript \\fdecor MS Sans SerifSymbolArialTimes New RomanCourier{\\colortbl\\red0"
                            + "\\green0\\blue0\r\n\\par \\pard\\plain\\f0\\fs20\\b\\i\\u\\tab\\tx")
                    .getBytes(US_ASCII);

    private final InputStream in;
    private final byte[] window = Arrays.copyOf(PRESET, WINDOW_BYTES);
    private int writeAt = PRESET.length;
    private int copyFrom;
    private int copyLeft;
    private int flags;
    private int flagsLeft;
    private boolean ended;

    private CompressedRtf(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    static InputStream open(Span value) throws IOException {
        InputStream body = value.after(HEADER_BYTES).open();
        boolean isCompressed = new String(value.head(HEADER_BYTES), US_ASCII).startsWith("LZFu", 8);
        return isCompressed ? new CompressedRtf(body) : body;
    }

    @Override
    protected int readBlock(byte[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && !ended) {
            int next = nextByte();
            ended = next < 0;
            if (!ended) {
                window[writeAt] = (byte) next;
                writeAt = (writeAt + 1) % WINDOW_BYTES;
                into[offset + count++] = (byte) next;
            }
        }
        return count == 0 ? -1 : count;
    }

    private int nextByte() throws IOException {
        if (copyLeft == 0) {
            if (!nextIsReference()) {
                return in.read();
            }
            int reference = in.read() << 8 | in.read();
            copyFrom = reference >> 4;
            copyLeft = (reference & 0xF) + 2;
            if (reference < 0 || copyFrom == writeAt) {
                return -1;
            }
        }
        copyLeft--;
        return window[copyFrom++ % WINDOW_BYTES] & 0xFF;
    }

    private boolean nextIsReference() throws IOException {
        if (flagsLeft == 0) {
            flags = in.read();
            flagsLeft = Byte.SIZE;
        }
        flagsLeft--;
        boolean isReference = (flags & 1) != 0;
        flags >>= 1;
        return isReference;
    }
}
