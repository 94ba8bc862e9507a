package in.casmail.ingest.spool;

import static in.casmail.ingest.spool.Spool.CHUNK_BYTES;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Bytes that are written once and then read as often as needed. What does not fit in memory goes on in a file. */
public final class SpooledBytes extends OutputStream {
    private static final Logger LOG = LoggerFactory.getLogger(SpooledBytes.class);
    private static final int MAX_CHUNKS = 32; // 1 MiB

    private final Spool spool;
    private final List<byte[]> chunks = new ArrayList<>();
    private @Nullable FileChannel overflow;
    private long size;

    SpooledBytes(Spool spool) {
        this.spool = spool;
    }

    public long size() {
        return size;
    }

    public InputStream open() {
        return open(0, size);
    }

    /** A part of the bytes, which must lie within them. */
    public InputStream open(long start, long length) {
        Objects.checkFromIndexSize(start, length, size);
        return new Reading(start, start + length);
    }

    public boolean hasSameContentAs(SpooledBytes other) throws IOException {
        if (size != other.size) {
            return false;
        }
        InputStream mine = open();
        InputStream theirs = other.open();
        for (long compared = 0; compared < size; compared += CHUNK_BYTES) {
            if (!Arrays.equals(mine.readNBytes(CHUNK_BYTES), theirs.readNBytes(CHUNK_BYTES))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        var rest = ByteBuffer.wrap(bytes, offset, length);
        while (rest.hasRemaining()) {
            size += size < memoryCapacity() || addChunk() ? writeToMemory(rest) : writeToFile(rest);
        }
    }

    void free() {
        spool.returnChunks(chunks.size());
        chunks.clear();
        if (overflow != null) {
            try {
                overflow.close();
            } catch (IOException e) {
                LOG.warn("Could not close a spool file", e);
            }
        }
    }

    private long memoryCapacity() {
        return (long) chunks.size() * CHUNK_BYTES;
    }

    private boolean addChunk() {
        boolean allowed = overflow == null && chunks.size() < MAX_CHUNKS && spool.takeChunk();
        if (allowed) {
            chunks.add(new byte[CHUNK_BYTES]);
        }
        return allowed;
    }

    private int writeToMemory(ByteBuffer bytes) {
        int used = (int) (size % CHUNK_BYTES);
        int count = Math.min(bytes.remaining(), CHUNK_BYTES - used);
        bytes.get(chunks.get(chunks.size() - 1), used, count);
        return count;
    }

    private int writeToFile(ByteBuffer bytes) throws IOException {
        if (overflow == null) {
            overflow = spool.newFile();
        }
        return overflow.write(bytes);
    }

    private final class Reading extends BlockInputStream {
        private final long end;
        private long position;

        Reading(long start, long end) {
            this.position = start;
            this.end = end;
        }

        @Override
        public long skip(long count) {
            long skipped = Math.max(0, Math.min(count, end - position));
            position += skipped;
            return skipped;
        }

        @Override
        protected int readBlock(byte[] into, int offset, int length) throws IOException {
            if (position == end) {
                return -1;
            }
            // A channel copies through a native buffer as large as the request, which its thread then keeps.
            int wanted = (int) Math.min(Math.min(length, CHUNK_BYTES), end - position);
            int count = position < memoryCapacity() ? fromMemory(into, offset, wanted) : fromFile(into, offset, wanted);
            position += count;
            return count;
        }

        private int fromMemory(byte[] into, int offset, int wanted) {
            int start = (int) (position % CHUNK_BYTES);
            int count = Math.min(wanted, CHUNK_BYTES - start);
            System.arraycopy(chunks.get((int) (position / CHUNK_BYTES)), start, into, offset, count);
            return count;
        }

        private int fromFile(byte[] into, int offset, int wanted) throws IOException {
            var target = ByteBuffer.wrap(into, offset, wanted);
            int count = overflow == null ? -1 : overflow.read(target, position - memoryCapacity());
            if (count < 0) {
                throw new EOFException("The spooled bytes are gone");
            }
            return count;
        }
    }
}
