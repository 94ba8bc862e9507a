package in.casmail.app.cli.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Pages as a viewer counts them, both ends included. */
record PageRange(int first, int last) {
    static final PageRange ALL = new PageRange(1, Integer.MAX_VALUE);

    boolean contains(int page) {
        return page >= first && page <= last;
    }

    /** Reads {@code 3} or {@code 3-5}. */
    static final class Converter implements ITypeConverter<PageRange> {
        @Override
        public PageRange convert(String text) {
            Matcher range = Pattern.compile("([1-9]\\d{0,5})(?:-(\\d{1,6}))?").matcher(text);
            if (range.matches()) {
                int first = Integer.parseInt(range.group(1));
                int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
                if (first <= last) {
                    return new PageRange(first, last);
                }
            }
            throw new TypeConversionException("give a page or a range, such as 3 or 3-5");
        }
    }
}
