package in.casmail.parser.internal.pdf;

import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.jspecify.annotations.Nullable;

/** An upright rectangle on the page. */
public record Box(double left, double bottom, double right, double top) {
    static final Box EVERYWHERE = new Box(-Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE);

    /** The box around a PDF rectangle. One that is missing or has no area is a writer's slip, and bounds nothing. */
    static Box of(@Nullable COSBase rectangle, Transform toPage) {
        if (!(rectangle instanceof COSArray array) || array.size() != 4) {
            return EVERYWHERE;
        }
        float[] at = array.toFloatArray();
        double x = toPage.x((at[0] + at[2]) / 2, (at[1] + at[3]) / 2);
        double y = toPage.y((at[0] + at[2]) / 2, (at[1] + at[3]) / 2);
        double width = Math.abs(toPage.a() * (at[2] - at[0])) + Math.abs(toPage.c() * (at[3] - at[1]));
        double height = Math.abs(toPage.b() * (at[2] - at[0])) + Math.abs(toPage.d() * (at[3] - at[1]));
        var box = new Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
        return box.hasArea() ? box : EVERYWHERE;
    }

    Box within(Box other) {
        return new Box(
                Math.max(left, other.left),
                Math.max(bottom, other.bottom),
                Math.min(right, other.right),
                Math.min(top, other.top));
    }

    boolean hasArea() {
        return left < right && bottom < top;
    }

    double longerSide() {
        return Math.max(right - left, top - bottom);
    }

    /** Whether type on this stretch of a baseline reaches into the box, or to within the margin of it. */
    boolean touches(double from, double to, double baseline, double size, double margin) {
        return hasArea()
                && to + margin >= left
                && from - margin <= right
                && baseline + size + margin >= bottom
                && baseline - margin <= top;
    }
}
