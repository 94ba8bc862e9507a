package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/**
 * Passes over an image in a content stream. Its samples may spell anything, also the {@code EI} that
 * ends it, so the end is worked out from its size or its filter wherever that can be done.
 */
final class InlineImage {
    /** So many bytes after a true {@code EI} are plain text. */
    private static final int LOOK_AHEAD = 10;

    private static final int END_OF_RUNS = 128;

    private final ByteWindow in;

    private InlineImage(ByteWindow in) {
        this.in = in;
    }

    /** From after {@code BI} to after {@code EI}. */
    static void skip(Lexer lexer, Resources resources, Budget budget) throws IOException {
        COSDictionary head = InlineDictionary.read(lexer);
        if (lexer.next() != Lexer.Token.OPERATOR) {
            return;
        }
        if (!lexer.word().equals("ID")) {
            lexer.unreadOperator();
            return;
        }
        var image = new InlineImage(lexer.window());
        // One blank parts the data from its operator.
        image.in.skip(1);
        image.skipData(head, resources, budget);
        image.skipToEnd();
    }

    private void skipData(COSDictionary head, Resources resources, Budget budget) throws IOException {
        long length = head.getInt(COSName.L, COSName.LENGTH, 0);
        if (length > 0) {
            skipIfItEndsAfter(length);
        } else if (head.getDictionaryObject(COSName.F, COSName.FILTER) instanceof COSName filter) {
            switch (filter.getName()) {
                case "AHx", "ASCIIHexDecode" -> skipPast('>');
                case "A85", "ASCII85Decode" -> skipPast('~');
                case "DCT", "DCTDecode" -> skipJpeg();
                case "RL", "RunLengthDecode" -> skipRuns();
                case "Fl", "FlateDecode" -> skipDeflated(budget);
                default -> {}
            }
        } else {
            boolean mask = head.getBoolean(COSName.IM, COSName.IMAGE_MASK, false);
            long bits = mask
                    ? 1
                    : (long) head.getInt(COSName.BPC, COSName.BITS_PER_COMPONENT, 1) * components(head, resources);
            long rowBytes = (bits * head.getInt(COSName.W, COSName.WIDTH, 0) + 7) / 8;
            skipIfItEndsAfter(rowBytes * head.getInt(COSName.H, COSName.HEIGHT, 0));
        }
    }

    private static int components(COSDictionary head, Resources resources) {
        if (!(head.getDictionaryObject(COSName.CS, COSName.COLORSPACE) instanceof COSName name)) {
            return 1;
        }
        List<COSBase> space = Streams.elementsOf(resources.find(COSName.COLORSPACE, name.getName()));
        COSName family = !space.isEmpty() && space.get(0) instanceof COSName first ? first : name;
        return switch (family.getName()) {
            case "RGB", "DeviceRGB", "CalRGB", "Lab" -> 3;
            case "CMYK", "DeviceCMYK" -> 4;
            case "ICCBased" ->
                space.size() > 1 && space.get(1) instanceof COSDictionary profile ? profile.getInt(COSName.N, 1) : 1;
            case "DeviceN" ->
                space.size() > 1 ? Streams.elementsOf(space.get(1)).size() : 1;
            default -> 1;
        };
    }

    /** A size that is stated too large would swallow the text after the image. Only a small one can be tested. */
    private void skipIfItEndsAfter(long length) throws IOException {
        boolean ends = length >= ByteWindow.SIZE - LOOK_AHEAD;
        for (int ahead = 0; !ends && length > 0 && ahead < LOOK_AHEAD - 2; ahead++) {
            ends = spellsEnd((int) length + ahead);
        }
        in.skip(ends ? length : 0);
    }

    private void skipPast(int last) throws IOException {
        int each = in.read();
        while (each >= 0 && each != last) {
            each = in.read();
        }
    }

    private void skipJpeg() throws IOException {
        do {
            skipPast(0xFF);
        } while (in.peek(0) >= 0 && !in.skipIf(0xD9));
    }

    private void skipRuns() throws IOException {
        for (int run = in.read(); run >= 0 && run != END_OF_RUNS; run = in.read()) {
            in.skip(run < END_OF_RUNS ? run + 1 : 1);
            if (endsHere(1)) {
                // Some writers leave out the last marker.
                return;
            }
        }
    }

    private void skipDeflated(Budget budget) throws IOException {
        var inflater = new Inflater();
        byte[] samples = new byte[1024];
        try {
            while (!inflater.finished() && !inflater.needsDictionary() && in.require(1) > 0) {
                inflater.setInput(in.bytes, in.position, in.limit - in.position);
                budget.spendInflated(inflater.inflate(samples));
                in.position = in.limit - inflater.getRemaining();
            }
        } catch (DataFormatException damagedPicture) {
            // The search for the end goes on from the last good byte.
        } finally {
            inflater.end();
        }
    }

    private void skipToEnd() throws IOException {
        while (in.peek(0) >= 0 && !endsHere(0)) {
            in.skip(1);
        }
        in.skip(2);
    }

    private boolean spellsEnd(int ahead) throws IOException {
        return in.peek(ahead) == 'E'
                && in.peek(ahead + 1) == 'I'
                && (in.peek(ahead + 2) < 0 || isBlank(in.peek(ahead + 2)));
    }

    /** Whether {@code EI} stands there, and what follows reads like a content stream up to its next string. */
    private boolean endsHere(int ahead) throws IOException {
        if (!spellsEnd(ahead)) {
            return false;
        }
        boolean afterOperator = false;
        for (int index = ahead + 3; index < ahead + 3 + LOOK_AHEAD; index++) {
            int each = in.peek(index);
            if (each < 0 || (each == '(' && afterOperator)) {
                return true;
            }
            if (each > '~' || (each < ' ' && !isBlank(each))) {
                return false;
            }
            afterOperator |= Character.isLetter(each);
        }
        return true;
    }

    private static boolean isBlank(int each) {
        return each == ' ' || each == '\n' || each == '\r' || each == '\t' || each == '\f';
    }
}
