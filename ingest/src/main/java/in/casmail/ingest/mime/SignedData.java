package in.casmail.ingest.mime;

import static in.casmail.ingest.mime.Cursor.require;

import in.casmail.ingest.mime.Cursor.DamagedException;
import in.casmail.ingest.mime.Cursor.Span;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Takes the content out of S/MIME's opaque signature (RFC 5652 section 5), in DER or BER. The signature proves nothing
 * here, so all that is needed is a walk past a few fields, in constant memory.
 */
final class SignedData {
    private static final int INTEGER = 0x02;
    private static final int OCTET_STRING = 0x04;
    private static final int OBJECT_IDENTIFIER = 0x06;
    private static final int SEQUENCE = 0x30;
    private static final int SET = 0x31;
    private static final int EXPLICIT_0 = 0xA0;
    private static final int CONSTRUCTED = 0x20;
    private static final int END_OF_CONTENTS = 0;
    private static final int LONG_FORM = 0x80;
    private static final long INDEFINITE = -1;
    private static final int MAX_DEPTH = 16;

    private record Element(int tag, long length) {}

    private final Cursor in;

    private SignedData(Span signed) {
        in = new Cursor(signed);
    }

    /** False if it is damaged, or is a detached signature, which holds no content. */
    static boolean unwrap(Span signed, OutputStream content) throws IOException {
        try {
            // A piece may hold a single byte, and each write to the spool can be a system call.
            var buffered = new BufferedOutputStream(content);
            new SignedData(signed).copyContent(buffered);
            buffered.flush();
            return true;
        } catch (DamagedException e) {
            return false;
        }
    }

    private void copyContent(OutputStream out) throws IOException, DamagedException {
        enter(SEQUENCE); // ContentInfo
        skip(OBJECT_IDENTIFIER);
        enter(EXPLICIT_0);
        enter(SEQUENCE); // SignedData
        skip(INTEGER);
        skip(SET);
        enter(SEQUENCE); // EncapsulatedContentInfo
        skip(OBJECT_IDENTIFIER);
        enter(EXPLICIT_0);
        Element content = next();
        require((content.tag & ~CONSTRUCTED) == OCTET_STRING);
        copy(content, out, 0);
    }

    private Element enter(int tag) throws IOException, DamagedException {
        Element element = next();
        require(element.tag == tag);
        return element;
    }

    private void skip(int tag) throws IOException, DamagedException {
        copy(enter(tag), OutputStream.nullOutputStream(), 0);
    }

    /** BER lets a string come in pieces, and those in pieces again. */
    private void copy(Element element, OutputStream out, int depth) throws IOException, DamagedException {
        if ((element.tag & CONSTRUCTED) == 0) {
            in.copy(element.length, out);
            return;
        }
        require(depth < MAX_DEPTH && element.length <= in.remaining());
        long remainingAtEnd = in.remaining() - element.length;
        while (element.length == INDEFINITE || in.remaining() > remainingAtEnd) {
            Element piece = next();
            if (piece.tag == END_OF_CONTENTS) {
                return;
            }
            copy(piece, out, depth + 1);
        }
    }

    private Element next() throws IOException, DamagedException {
        int tag = in.nextByte();
        int first = in.nextByte();
        if (first <= LONG_FORM) {
            return new Element(tag, first == LONG_FORM ? INDEFINITE : first);
        }
        long length = 0;
        for (int left = first - LONG_FORM; left > 0; left--) {
            length = length << 8 | in.nextByte();
            require(length <= Integer.MAX_VALUE);
        }
        return new Element(tag, length);
    }
}
