package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDTextState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** Where PDFBox's own engine puts each glyph that is painted and is no blank. */
final class ReferenceEngine extends PDFTextStripper {
    /** {@code spacedRight} includes the character spacing. */
    record Glyph(String text, boolean upright, double left, double right, double spacedRight, double y, double size) {}

    private final List<Glyph> glyphs = new ArrayList<>();
    private Matrix rotation;

    private ReferenceEngine() {}

    /** Keeps PDFBox from searching the machine's fonts, and writing a cache of them. */
    static void useOneSubstituteFont() throws IOException {
        TrueTypeFont substitute = new TTFParser().parse(new RandomAccessReadBuffer(RawPdf.trueTypeFont()));
        FontMappers.set(new FontMapper() {
            @Override
            public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
                return new FontMapping<>(substitute, false);
            }

            @Override
            public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
                return new FontMapping<>(substitute, false);
            }

            @Override
            public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
                return new CIDFontMapping(null, substitute, false);
            }
        });
    }

    static List<Glyph> glyphsOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            var engine = new ReferenceEngine();
            engine.rotation =
                    Matrix.getRotateInstance(Math.toRadians(-document.getPage(0).getRotation()), 0, 0);
            engine.getText(document);
            return engine.glyphs;
        }
    }

    @Override
    protected void showGlyph(Matrix toUser, PDFont font, int code, Vector advance) throws IOException {
        PDTextState state = getGraphicsState().getTextState();
        String text = font.toUnicode(code);
        RenderingMode mode = state.getRenderingMode();
        if (" ".equals(text) || !(mode.isFill() || mode.isStroke())) {
            return;
        }
        Matrix toPage = toUser.multiply(rotation);
        double width = font.isVertical() ? font.getWidth(code) / 1000 : advance.getX();
        double right = toPage.getTranslateX() + width * toPage.getScaleX();
        // The generated Type 3 fonts have 1000 units to the em.
        double em = font instanceof PDType3Font ? font.getFontMatrix().getScaleX() * 1000 : 1;
        glyphs.add(new Glyph(
                text == null ? "\uFFFD" : text,
                toPage.getScaleX() > Math.abs(toPage.getShearY()) * 100,
                toPage.getTranslateX(),
                right,
                right + state.getCharacterSpacing() / state.getFontSize() * toPage.getScaleX(),
                toPage.getTranslateY(),
                Math.abs(toPage.getScaleY()) * em));
    }
}
