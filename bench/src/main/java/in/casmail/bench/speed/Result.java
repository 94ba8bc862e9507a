package in.casmail.bench.speed;

import java.util.Locale;

/** One line of the table. */
record Result(String what, String measured, String baseline, String comparison, String target, boolean met) {
    static final String HEADER = """
            | Workload | casmail | Baseline | Result | Target | |
            | --- | --- | --- | --- | --- | --- |""";

    static Result timeRatio(String what, double millis, String baseline, double baselineMillis, double atMost) {
        double ratio = millis / baselineMillis;
        return new Result(
                what,
                time(millis),
                baseline + ": " + time(baselineMillis),
                format("%.2f ×", ratio),
                format("at most %.2f", atMost).replaceFirst("0$", "") + " ×",
                ratio <= atMost);
    }

    static Result timeAdded(String what, double millis, String baseline, double baselineMillis, double atMost) {
        double added = millis - baselineMillis;
        return new Result(
                what,
                time(millis),
                baseline + ": " + time(baselineMillis),
                format("%+.1f ms", added),
                format("at most %+.0f ms", atMost),
                added <= atMost);
    }

    static Result rateRatio(String what, double perSecond, String baseline, double baselinePerSecond, double atLeast) {
        double ratio = perSecond / baselinePerSecond;
        return new Result(
                what,
                format("%.0f/s", perSecond),
                baseline + ": " + format("%.0f/s", baselinePerSecond),
                format("%.2f ×", ratio),
                format("at least %.1f ×", atLeast),
                ratio >= atLeast);
    }

    /** A figure that is published without a baseline or a target. */
    static Result alone(String what, String measured) {
        return new Result(what, measured, "", "", "", true);
    }

    /** One line for two comparisons of the same workload. The other's name is not used. */
    Result and(Result other) {
        return new Result(
                what,
                both(measured, other.measured),
                both(baseline, other.baseline),
                comparison + "; " + other.comparison,
                target.equals(other.target) ? target : target + "; " + other.target.replaceFirst("^at \\w+ ", ""),
                met && other.met);
    }

    String markdown() {
        String verdict = met ? "met" : "**missed**";
        return "| " + String.join(" | ", what, measured, baseline, comparison, target, target.isEmpty() ? "" : verdict)
                + " |";
    }

    private static String both(String one, String other) {
        return one.equals(other) ? one : one + "; " + other;
    }

    static String time(double millis) {
        return format(millis < 10 ? "%.2f ms" : "%.1f ms", millis);
    }

    static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
