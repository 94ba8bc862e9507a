package in.casmail.ingest.mime;

import static in.casmail.ingest.mime.Lookahead.END;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Streams what RTF shows, its lines and its {@code mailto:} links, as the plainest HTML. */
final class RtfText {
    static final Charset CHARSET = UTF_8;

    private static final Set<String> UNSHOWN =
            Set.of("fonttbl", "colortbl", "stylesheet", "info", "pict", "objdata", "header", "footer");
    private static final Pattern MAIL_LINK = Pattern.compile("(?i)HYPERLINK \"?(mailto:[^\\s\"]++)");

    /** A quoted block comes long before this. Without it, a body could swell fortyfold in the spool. */
    private static final int MAX_HTML_LENGTH = 128 * 1024;

    private static final int MAX_DEPTH = 1_000;
    private static final int MAX_RUN = 4096;

    private enum Text {
        SHOWN,
        HIDDEN,
        FIELD_INSTRUCTION
    }

    /** What a closing brace brings back. */
    private record Group(Text text, int fallbackLength, boolean isLink) {}

    private final Lookahead in;
    private final Writer html;
    private final Deque<Group> groups = new ArrayDeque<>();
    private final ByteArrayOutputStream run = new ByteArrayOutputStream();
    private final StringBuilder instruction = new StringBuilder();
    private Charset codePage = Charsets.WESTERN;
    private Text text = Text.SHOWN;
    private int htmlLength;
    private boolean isLink;

    /** How many characters stand in, for old readers, after one that is given by its Unicode number. */
    private int fallbackLength = 1;

    private int fallbackLeft;

    private RtfText(InputStream in, Writer html) {
        this.in = Lookahead.ofBytes(in);
        this.html = html;
    }

    static void toHtml(InputStream rtf, OutputStream out) throws IOException {
        var html = new BufferedWriter(new OutputStreamWriter(out, CHARSET));
        new RtfText(rtf, html).read();
        html.flush();
    }

    private void read() throws IOException {
        for (int next = in.next(); next != END && isWithinLimits(); next = in.next()) {
            switch (next) {
                case '{' -> openGroup();
                case '}' -> closeGroup();
                case '\\' -> readControl();
                case '\r', '\n' -> {}
                default -> addByte(next);
            }
        }
        endRun();
    }

    private boolean isWithinLimits() {
        return groups.size() < MAX_DEPTH && htmlLength < MAX_HTML_LENGTH;
    }

    private void write(String markup) throws IOException {
        html.write(markup);
        htmlLength += markup.length();
    }

    private void openGroup() throws IOException {
        endRun();
        groups.push(new Group(text, fallbackLength, isLink));
        isLink = false;
    }

    private void closeGroup() throws IOException {
        endRun();
        if (isLink) {
            write("</a>");
        }
        Group outer = groups.isEmpty() ? new Group(text, fallbackLength, false) : groups.pop();
        text = outer.text;
        fallbackLength = outer.fallbackLength;
        isLink = outer.isLink;
        fallbackLeft = 0;
    }

    private void readControl() throws IOException {
        if (isLetter(in.peek())) {
            endRun();
            var word = new StringBuilder();
            while (isLetter(in.peek()) && word.length() < MAX_RUN) {
                word.append((char) in.next());
            }
            obey(word.toString(), readNumber());
            return;
        }
        int symbol = in.next();
        switch (symbol) {
            case '\'' -> readHexByte();
            case '\\', '{', '}' -> addByte(symbol);
            case '~' -> addByte(' ');
            case '_' -> addByte('-');
            case '\r', '\n' -> breakLine();
            case '*' -> {
                endRun();
                text = Text.HIDDEN;
            }
            default -> {}
        }
    }

    private int readNumber() throws IOException {
        int sign = in.accept('-') ? -1 : 1;
        long number = 0;
        while (in.peek() >= '0' && in.peek() <= '9') {
            number = Math.min(10 * number + in.next() - '0', Integer.MAX_VALUE);
        }
        in.accept(' ');
        return sign * (int) number;
    }

    private void readHexByte() throws IOException {
        int high = in.next();
        int low = in.next();
        if (HexFormat.isHexDigit(high) && HexFormat.isHexDigit(low)) {
            addByte(HexFormat.fromHexDigit(high) << 4 | HexFormat.fromHexDigit(low));
        }
    }

    private void obey(String word, int number) throws IOException {
        switch (word) {
            case "par", "line", "row", "sect", "page" -> breakLine();
            case "tab", "cell" -> addByte(' ');
            case "ansicpg" -> codePage = Charsets.ofCodePage(number).orElse(codePage);
            case "uc" -> fallbackLength = number;
            case "u" -> {
                show(String.valueOf((char) number));
                fallbackLeft = fallbackLength;
            }
            case "bin" -> skip(number);
            case "fldinst" -> {
                text = Text.FIELD_INSTRUCTION;
                instruction.setLength(0);
            }
            case "fldrslt" -> openLink();
            default -> text = UNSHOWN.contains(word) ? Text.HIDDEN : text;
        }
    }

    private void openLink() throws IOException {
        Matcher link = MAIL_LINK.matcher(instruction);
        if (text == Text.SHOWN && link.find()) {
            write("<a href=\"" + link.group(1) + "\">");
            isLink = true;
        }
        instruction.setLength(0);
    }

    private void breakLine() throws IOException {
        endRun();
        if (text == Text.SHOWN) {
            write("<br>");
        }
    }

    /** Bytes are decoded in runs, as a character may take two. */
    private void addByte(int value) throws IOException {
        if (fallbackLeft > 0) {
            fallbackLeft--;
        } else if (text != Text.HIDDEN) {
            run.write(value);
            if (run.size() == MAX_RUN) {
                endRun();
            }
        }
    }

    private void endRun() throws IOException {
        if (run.size() > 0) {
            show(run.toString(codePage));
            run.reset();
        }
    }

    private void show(String characters) throws IOException {
        if (text == Text.SHOWN) {
            write(characters.replace("&", "&amp;").replace("<", "&lt;"));
        } else if (text == Text.FIELD_INSTRUCTION && instruction.length() < MAX_RUN) {
            instruction.append(characters);
        }
    }

    private void skip(int count) throws IOException {
        for (int left = count; left > 0 && in.peek() != END; left--) {
            in.next();
        }
    }

    private static boolean isLetter(int character) {
        return character < 0x80 && Character.isLetter(character);
    }
}
