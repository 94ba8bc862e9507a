package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import in.casmail.ingest.mime.Cursor.Span;
import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.spool.SpooledBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One pass through every branch of one mail. It spools what will be needed again, and skips the rest. */
final class MimeWalk {
    private static final String PLAIN_TEXT = "text/plain";
    private static final String HTML = "text/html";

    /** Exchange turns all of a body that follows an attachment into attachments, which it and Outlook name so. */
    private static final Pattern REST_OF_BODY =
            Pattern.compile("(?i)(?:ATT|Untitled attachment )\\d++\\.++(?:txt|(?<html>html?))");

    private static final Pattern BEFORE_FIRST_FIELD =
            Pattern.compile("(?:\\xEF\\xBB\\xBF)?+[\\r\\n]*+(?=[\\w-]++:|From )");

    private final Findings found;
    private final Spool.Scope scope;

    /** The innermost mail around something, and how deep it lies in the outer one. */
    private record Place(Mail mail, int depth) {}

    MimeWalk(MimeLimits limits, Spool.Scope scope) {
        this.found = new Findings(limits);
        this.scope = scope;
    }

    MailContents through(SpooledBytes mail) throws IOException, LimitExceededException {
        readMail(mail, 0);
        return found.contents();
    }

    private void readMail(SpooledBytes bytes, int depth) throws IOException, LimitExceededException {
        Entity entity = Entity.withParts(bytes.open());
        readEntity(entity, PLAIN_TEXT, new Place(found.addMail(entity.headers(), bytes), depth));
    }

    private void readEntity(Entity entity, String defaultType, Place place) throws IOException, LimitExceededException {
        found.countHeader(entity);
        Headers headers = entity.headers();
        String declaredType = headers.mediaType();
        String type = declaredType.contains("/") ? declaredType : defaultType;
        if (entity.hasParts()) {
            readParts(entity, type.equals("multipart/digest") ? "message/rfc822" : PLAIN_TEXT, inside(place));
        } else if (entity.isUuencoded()) {
            readUuencoded(
                    entity.rawBody(),
                    (name, bytes) ->
                            readLeaf(headers, type, FileNames.of(headers).or(() -> name), bytes, place));
        } else {
            readLeaf(headers, type, FileNames.of(headers), entity.decodedBody(), place);
        }
    }

    private void readParts(Entity multipart, String defaultType, Place place)
            throws IOException, LimitExceededException {
        for (Optional<InputStream> part = multipart.nextPart(); part.isPresent(); part = multipart.nextPart()) {
            found.countPart();
            readEntity(Entity.withParts(part.get()), defaultType, place);
        }
    }

    private void readLeaf(Headers headers, String type, Optional<String> name, InputStream decoded, Place place)
            throws IOException, LimitExceededException {
        byte[] head = decoded.readNBytes(FileKind.HEAD_BYTES);
        InputStream content = new SequenceInputStream(new ByteArrayInputStream(head), decoded);
        Matcher restOfBody = REST_OF_BODY.matcher(name.orElse(""));
        if (restOfBody.matches() && !FileKind.startsAsPdf(head)) {
            readBody(headers, type.equals(HTML) || restOfBody.group("html") != null, content, place);
            return;
        }
        boolean shownAsText = type.startsWith("text/")
                && !headers.content("Content-Disposition").value().equals("attachment");
        // A body may well mention "%PDF-". With a name, though, a text part can be a mislabelled file.
        boolean hasBodyType = type.equals(PLAIN_TEXT) || type.equals(HTML);
        boolean isText = shownAsText && name.isEmpty() && (hasBodyType || !FileKind.startsAsPdf(head));
        FileKind kind = isText ? FileKind.OTHER : FileKind.of(type, name.orElse(""), head);
        if (kind == FileKind.OTHER && shownAsText && hasBodyType) {
            readBody(headers, type.equals(HTML), content, place);
        } else {
            readFile(kind, name, content, place);
        }
    }

    private void readBody(Headers headers, boolean isHtml, InputStream content, Place place)
            throws IOException, LimitExceededException {
        SpooledBytes text = scope.copyOf(content);
        place.mail.add(BodyText.of(headers.content("Content-Type"), isHtml, text));
        if (!isHtml) {
            readUuencoded(text.open(), (name, bytes) -> readAttachment("", name, bytes, place));
        }
    }

    private interface FileReader {
        void read(Optional<String> name, InputStream bytes) throws IOException, LimitExceededException;
    }

    private void readUuencoded(InputStream text, FileReader reader) throws IOException, LimitExceededException {
        var files = new Uuencoded(text);
        for (Optional<String> name = files.nextName(); name.isPresent(); name = files.nextName()) {
            found.countPart();
            SpooledBytes bytes = scope.newBytes();
            if (files.decodeTo(bytes)) {
                reader.read(FileNames.cleaned(name.get()), bytes.open());
            }
        }
    }

    private void readAttachment(String type, Optional<String> name, InputStream bytes, Place place)
            throws IOException, LimitExceededException {
        byte[] head = bytes.readNBytes(FileKind.HEAD_BYTES);
        InputStream content = new SequenceInputStream(new ByteArrayInputStream(head), bytes);
        readFile(FileKind.of(type, name.orElse(""), head), name, content, place);
    }

    private void readFile(FileKind kind, Optional<String> name, InputStream content, Place place)
            throws IOException, LimitExceededException {
        switch (kind) {
            case MAIL -> readMail(scope.copyOf(fromFirstField(content)), found.deeper(place.depth));
            case TNEF -> readTnef(TnefMessage.read(Span.of(scope.copyOf(content)), found.partsLeft()), inside(place));
            case SIGNED -> readSigned(scope.copyOf(content), name, inside(place));
            case PART -> readEntity(Entity.withParts(content), PLAIN_TEXT, inside(place));
            case PDF -> found.addPdf(place.mail, name, scope.copyOf(content));
            case ENCRYPTED -> found.addUnopened(Unopened.Kind.ENCRYPTED, name);
            case OUTLOOK_MSG -> found.addUnopened(Unopened.Kind.OUTLOOK_MSG, name);
            case ZIP -> found.addUnopened(Unopened.Kind.ZIP, name);
            case OTHER -> {}
        }
    }

    private void readSigned(SpooledBytes signed, Optional<String> name, Place place)
            throws IOException, LimitExceededException {
        SpooledBytes content = scope.newBytes();
        if (!SignedData.unwrap(Span.of(signed), content)) {
            return;
        }
        // What is signed is a part with its header, or else a bare file, as in "cas.pdf.p7m".
        if (FileKind.startsAsPdf(Span.of(content).head(FileKind.HEAD_BYTES))) {
            found.addPdf(place.mail, name.map(written -> written.replaceFirst("(?i)(?<=.)\\.p7m$", "")), content);
        } else {
            readEntity(Entity.withParts(content.open()), PLAIN_TEXT, place);
        }
    }

    private void readTnef(TnefMessage tnef, Place place) throws IOException, LimitExceededException {
        for (BodyText body : tnef.bodies(scope)) {
            found.countPart();
            place.mail.add(body);
        }
        for (TnefMessage.Attachment file : tnef.attachments()) {
            found.countPart();
            if (file.isMessage()) {
                TnefMessage attached = TnefMessage.read(file.bytes(), found.partsLeft());
                Mail mail = found.addMail(attached.headers(), file.bytes().source());
                readTnef(attached, new Place(mail, found.deeper(place.depth)));
            } else {
                readAttachment(file.mediaType(), file.name(), file.bytes().open(), place);
            }
        }
    }

    /** An editor may put a byte-order mark before a saved mail, and a script a blank line. Either would hide its header. */
    private static InputStream fromFirstField(InputStream mail) throws IOException {
        byte[] head = mail.readNBytes(FileKind.HEAD_BYTES);
        Matcher lead = BEFORE_FIRST_FIELD.matcher(new String(head, ISO_8859_1));
        int start = lead.lookingAt() ? lead.end() : 0;
        return new SequenceInputStream(new ByteArrayInputStream(head, start, head.length - start), mail);
    }

    private Place inside(Place place) throws LimitExceededException {
        return new Place(place.mail, found.deeper(place.depth));
    }
}
