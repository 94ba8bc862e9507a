package in.casmail.parser.internal.pdf;

import org.apache.pdfbox.cos.COSArray;
import org.jspecify.annotations.Nullable;

/** A PDF matrix: a point (x, y) goes to (ax + cy + e, bx + dy + f). */
record Transform(double a, double b, double c, double d, double e, double f) {
    static final Transform IDENTITY = new Transform(1, 0, 0, 1, 0, 0);

    /** Quarter turns to the right, as a page's {@code /Rotate} makes them, but for a shift, which nothing depends on. */
    static Transform turning(int turns) {
        return switch (Math.floorMod(turns, 4)) {
            case 1 -> new Transform(0, -1, 1, 0, 0, 0);
            case 2 -> new Transform(-1, 0, 0, -1, 0, 0);
            case 3 -> new Transform(0, 1, -1, 0, 0, 0);
            default -> IDENTITY;
        };
    }

    static Transform of(@Nullable COSArray matrix) {
        if (matrix == null || matrix.size() != 6) {
            return IDENTITY;
        }
        float[] values = matrix.toFloatArray();
        return new Transform(values[0], values[1], values[2], values[3], values[4], values[5]);
    }

    Transform then(Transform next) {
        return new Transform(
                a * next.a + b * next.c,
                a * next.b + b * next.d,
                c * next.a + d * next.c,
                c * next.b + d * next.d,
                next.x(e, f),
                next.y(e, f));
    }

    Transform scaled(double factor) {
        return then(new Transform(factor, 0, 0, factor, 0, 0));
    }

    /** The same, with its origin moved to the given point of its own space. */
    Transform movedTo(double x, double y) {
        return new Transform(a, b, c, d, x(x, y), y(x, y));
    }

    double x(double x, double y) {
        return a * x + c * y + e;
    }

    double y(double x, double y) {
        return b * x + d * y + f;
    }
}
