package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadView;
import org.jspecify.annotations.Nullable;

/**
 * A file for PDFBox to read in place. Unlike PDFBox's own, it is not closed by an interrupt, and it
 * remembers a failure of the disk, which PDFBox would take for damage in the PDF.
 */
public final class FileSource implements RandomAccessRead {
    private static final int BLOCK_BYTES = 16 << 10;

    private final RandomAccessFile file;
    private final long length;
    private final byte[] block = new byte[BLOCK_BYTES];
    private long blockStart;
    private int blockLength;
    private long position;
    private boolean closed;
    private @Nullable IOException failure;

    /** Streams are read through a second position, so that they do not move the parser's. */
    private @Nullable FileSource forViews;

    public FileSource(Path path) throws IOException {
        this(Files.size(path), new RandomAccessFile(path.toFile(), "r"));
    }

    private FileSource(long length, RandomAccessFile file) {
        this.length = length;
        this.file = file;
    }

    /** Throws what went wrong with the file itself, if anything did. */
    public void rethrowFailure() throws IOException {
        if (failure != null) {
            throw failure;
        }
        if (forViews != null) {
            forViews.rethrowFailure();
        }
    }

    @Override
    public int read() throws IOException {
        return loadBlock() ? block[(int) (position++ - blockStart)] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int wanted) throws IOException {
        int count = 0;
        while (count < wanted && loadBlock()) {
            int inBlock = (int) (position - blockStart);
            int part = Math.min(wanted - count, blockLength - inBlock);
            System.arraycopy(block, inBlock, bytes, offset + count, part);
            position += part;
            count += part;
        }
        return count == 0 && wanted > 0 ? -1 : count;
    }

    @Override
    public long getPosition() {
        return position;
    }

    @Override
    public void seek(long to) throws IOException {
        if (to < 0) {
            throw new IOException("Position " + to + " is before the start of the file");
        }
        position = Math.min(to, length);
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    @Override
    public boolean isEOF() {
        return position >= length;
    }

    @Override
    public RandomAccessReadView createView(long start, long viewLength) {
        if (forViews == null) {
            forViews = new FileSource(length, file);
        }
        return new RandomAccessReadView(forViews, start, viewLength);
    }

    @Override
    public void close() throws IOException {
        closed = true;
        file.close();
    }

    /** False at the end of the file. */
    private boolean loadBlock() throws IOException {
        if (position >= blockStart && position < blockStart + blockLength) {
            return true;
        }
        if (position >= length) {
            return false;
        }
        try {
            blockStart = position - position % BLOCK_BYTES;
            blockLength = (int) Math.min(BLOCK_BYTES, length - blockStart);
            file.seek(blockStart);
            file.readFully(block, 0, blockLength);
            return true;
        } catch (IOException e) {
            blockLength = 0;
            failure = e;
            throw e;
        }
    }
}
