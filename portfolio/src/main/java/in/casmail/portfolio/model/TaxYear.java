package in.casmail.portfolio.model;

import java.time.LocalDate;
import java.time.Month;

/** From 1 April of {@code start} to 31 March of the next year. It is written {@code 2025-26}. */
public record TaxYear(int start) implements Comparable<TaxYear> {
    public static TaxYear of(LocalDate day) {
        return new TaxYear(day.getMonth().compareTo(Month.APRIL) < 0 ? day.getYear() - 1 : day.getYear());
    }

    /** Throws {@link IllegalArgumentException} for anything but two years in a row. */
    public static TaxYear parse(String text) {
        if (text.matches("\\d{4}-\\d{2}")) {
            var year = new TaxYear(Integer.parseInt(text.substring(0, 4)));
            if (year.toString().equals(text)) {
                return year;
            }
        }
        throw new IllegalArgumentException("year must name two years in a row, such as 2025-26");
    }

    @Override
    public int compareTo(TaxYear other) {
        return Integer.compare(start, other.start);
    }

    @Override
    public String toString() {
        int end = (start + 1) % 100;
        return start + (end < 10 ? "-0" : "-") + end;
    }
}
