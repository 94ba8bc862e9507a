package in.casmail.ingest.origin;

import static in.casmail.ingest.mime.Lookahead.END;

import in.casmail.ingest.mime.Addresses;
import in.casmail.ingest.mime.Lookahead;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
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
    private static final int MAX_LINK_LENGTH = 1024;
    private static final Pattern MAIL_LINK =
            Pattern.compile("(?i)(?:^|\\s)href\\s*+=\\s*+[\"']?\\s*+mailto:([^\"'?\\s]++)");

    private final Lookahead html;
    private final VisibleLines lines;

    /** Where the open link leads, if it is a mail address, and what it has shown so far. */
    private Optional<String> linkedAddress = Optional.empty();

    private final StringBuilder linkText = new StringBuilder();
    private char lastShown;
    private boolean preformatted;

    HtmlText(Reader html, VisibleLines lines) {
        this.html = new Lookahead(html);
        this.lines = lines;
    }

    void read() throws IOException {
        for (int character = html.next(); character != END; character = html.next()) {
            if (character == '<') {
                readMarkup();
            } else if (character == '&') {
                readEntity();
            } else if (character == '\n' && preformatted) {
                lines.endLine();
            } else {
                show((char) character);
            }
        }
        endLink();
        lines.endLine();
    }

    private void show(char character) {
        lines.append(character);
        lastShown = character;
        if (linkedAddress.isPresent() && linkText.length() < MAX_LINK_LENGTH) {
            linkText.append(character);
        }
    }

    /**
     * A name that links to an address stands for it. Text that is the address stays as it is: it may be only the piece
     * of a longer one that a client took for a link.
     */
    private void endLink() {
        linkedAddress
                .filter(address -> !Addresses.inText(linkText.toString()).equals(List.of(address)))
                .ifPresent(address -> (" <" + address + ">").chars().forEach(each -> lines.append((char) each)));
        linkedAddress = Optional.empty();
        linkText.setLength(0);
    }

    private static Optional<String> addressLinkedBy(CharSequence attributes) {
        Matcher link = MAIL_LINK.matcher(attributes);
        if (!link.find()) {
            return Optional.empty();
        }
        List<String> addresses = Addresses.inText(link.group(1).replaceAll("%40|&#0*64;|&#[xX]0*40;", "@"));
        return addresses.size() == 1 ? Optional.of(addresses.get(0)) : Optional.empty();
    }

    private void readMarkup() throws IOException {
        if (html.accept('!') || html.accept('?')) {
            boolean isComment = html.accept('-') && html.peek() == '-';
            skipPast(isComment ? "-->" : ">");
            return;
        }
        boolean closing = html.accept('/');
        if (!Character.isLetter(html.peek())) {
            show('<');
            return;
        }
        String tag = readTagName();
        CharSequence attributes = readAttributes();
        if (tag.equals("a")) {
            endLink();
            // What stands in angle brackets is an address already, and no name.
            linkedAddress = closing || lastShown == '<' ? Optional.empty() : addressLinkedBy(attributes);
        } else if (LINE_BREAKING.contains(tag)) {
            endLink();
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
        while (name.length() < MAX_NAME_LENGTH && html.peek() > ' ' && html.peek() != '>' && html.peek() != '/') {
            name.append(Character.toLowerCase((char) html.next()));
        }
        boolean hasNoContent = html.accept('/') && UNSHOWN.contains(name.toString());
        return hasNoContent ? "" : name.toString();
    }

    /** Consumes the rest of the tag, and gives its start. */
    private CharSequence readAttributes() throws IOException {
        var start = new StringBuilder();
        int previous = 0;
        int quote = 0;
        for (int character = html.next();
                character != END && (character != '>' || quote != 0);
                character = html.next()) {
            if (quote != 0) {
                quote = character == quote ? 0 : quote;
            } else if (previous == '=' && (character == '"' || character == '\'')) {
                quote = character;
            }
            if (character > ' ') {
                previous = character;
            }
            if (start.length() < MAX_LINK_LENGTH) {
                start.append((char) character);
            }
        }
        return start;
    }

    private void readEntity() throws IOException {
        var name = new StringBuilder();
        while (name.length() < MAX_NAME_LENGTH && (Character.isLetterOrDigit(html.peek()) || html.peek() == '#')) {
            name.append((char) html.next());
        }
        String text = decoded(name.toString(), html.accept(';'));
        for (int at = 0; at < text.length(); at++) {
            show(text.charAt(at));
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
        for (int character = html.next(); character != END; character = html.next()) {
            if (recent.length() == marker.length()) {
                recent.deleteCharAt(0);
            }
            if (marker.contentEquals(recent.append(Character.toLowerCase((char) character)))) {
                return;
            }
        }
    }
}
