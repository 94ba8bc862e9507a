package in.casmail.ingest.origin;

import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/** Streams the text that HTML shows. It builds no tree, so a body of any size or depth takes the same memory. */
final class HtmlText {
    private static final Set<String> LINE_BREAKING =
            Set.of("br", "div", "p", "tr", "hr", "table", "blockquote", "li", "pre", "h1", "h2", "h3", "h4");
    private static final Set<String> CELLS = Set.of("td", "th");

    /** Whatever else a head holds has no text. */
    private static final Set<String> UNSHOWN = Set.of("style", "script", "title", "xml");

    private static final Pattern NUMERIC_ENTITY = Pattern.compile("#(?:(\\d{1,9})|[xX](\\p{XDigit}{1,7}))");
    private static final int MAX_NAME_LENGTH = 32;
    private static final int END = -1;

    private final Reader html;
    private final VisibleLines lines;
    private final char[] block = new char[2048];
    private int position;
    private int limit;
    private boolean preformatted;

    HtmlText(Reader html, VisibleLines lines) {
        this.html = html;
        this.lines = lines;
    }

    void read() throws IOException {
        for (int character = next(); character != END; character = next()) {
            if (character == '<') {
                readMarkup();
            } else if (character == '&') {
                readEntity();
            } else if (character == '\n' && preformatted) {
                lines.endLine();
            } else {
                lines.append((char) character);
            }
        }
        lines.endLine();
    }

    private void readMarkup() throws IOException {
        if (accept('!') || accept('?')) {
            boolean isComment = accept('-') && peek() == '-';
            skipPast(isComment ? "-->" : ">");
            return;
        }
        boolean closing = accept('/');
        if (!Character.isLetter(peek())) {
            lines.append('<');
            return;
        }
        String tag = readTagName();
        skipAttributes();
        if (LINE_BREAKING.contains(tag)) {
            lines.endLine();
        } else if (CELLS.contains(tag)) {
            lines.append(' ');
        }
        if (tag.equals("pre")) {
            preformatted = !closing;
        }
        if (!closing && UNSHOWN.contains(tag)) {
            skipPast("</" + tag);
            skipPast(">");
        }
    }

    private String readTagName() throws IOException {
        var name = new StringBuilder();
        while (name.length() < MAX_NAME_LENGTH && peek() > ' ' && peek() != '>' && peek() != '/') {
            name.append(Character.toLowerCase((char) next()));
        }
        boolean hasNoContent = accept('/') && UNSHOWN.contains(name.toString());
        return hasNoContent ? "" : name.toString();
    }

    private void skipAttributes() throws IOException {
        int previous = 0;
        for (int character = next(); character != END && character != '>'; character = next()) {
            if (previous == '=' && (character == '"' || character == '\'')) {
                skipPast(Character.toString(character));
            }
            if (character > ' ') {
                previous = character;
            }
        }
    }

    private void readEntity() throws IOException {
        var name = new StringBuilder();
        while (name.length() < MAX_NAME_LENGTH && (Character.isLetterOrDigit(peek()) || peek() == '#')) {
            name.append((char) next());
        }
        String text = decoded(name.toString(), accept(';'));
        for (int at = 0; at < text.length(); at++) {
            lines.append(text.charAt(at));
        }
    }

    /** By jsoup's table, and not by its parser, which takes microseconds to start for each entity. */
    private static String decoded(String name, boolean hasSemicolon) {
        Matcher number = NUMERIC_ENTITY.matcher(name);
        if (number.matches()) {
            int code =
                    number.group(1) == null ? Integer.parseInt(number.group(2), 16) : Integer.parseInt(number.group(1));
            return Character.toString(Math.min(code, Character.MAX_CODE_POINT));
        }
        if (hasSemicolon && Entities.isNamedEntity(name)) {
            return Entities.getByName(name);
        }
        // The oldest entities need no semicolon, so they can run into the text that follows.
        String oldEntity = Entities.findPrefix(name);
        String start = oldEntity.isEmpty() ? "&" : Entities.getByName(oldEntity);
        return start + name.substring(oldEntity.length()) + (hasSemicolon ? ";" : "");
    }

    /** The marker is in lower case, and matches in any. */
    private void skipPast(String marker) throws IOException {
        var recent = new StringBuilder();
        for (int character = next(); character != END; character = next()) {
            if (recent.length() == marker.length()) {
                recent.deleteCharAt(0);
            }
            if (marker.contentEquals(recent.append(Character.toLowerCase((char) character)))) {
                return;
            }
        }
    }

    private boolean accept(char wanted) throws IOException {
        boolean found = peek() == wanted;
        if (found) {
            position++;
        }
        return found;
    }

    private int next() throws IOException {
        int character = peek();
        if (character != END) {
            position++;
        }
        return character;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, html.read(block));
        }
        return position < limit ? block[position] : END;
    }
}
