package in.casmail.ingest.mime;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import in.casmail.ingest.mime.Cursor.DamagedException;
import in.casmail.ingest.mime.Cursor.Span;
import in.casmail.ingest.mime.MapiProperties.Property;
import in.casmail.ingest.mime.MapiProperties.Value;
import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.spool.SpooledBytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Outlook's {@code winmail.dat} (MS-OXTNEF), or a mail attached inside one. It notes only where things lie, so a file of
 * any size takes little memory. A damaged file gives what is whole.
 */
final class TnefMessage {
    /**
     * A file in it.
     *
     * @param isMessage whether it is an attached mail, which is TNEF again
     */
    record Attachment(Optional<String> name, String mediaType, Span bytes, boolean isMessage) {}

    private static final int SIGNATURE_AND_KEY_BYTES = 6;
    private static final int CHECKSUM_BYTES = 2;

    private static final int TAG_CODE_PAGE = 0x00069007;
    private static final int TAG_SUBJECT = 0x00018004;
    private static final int TAG_BODY = 0x0002800C;
    private static final int TAG_MESSAGE_PROPERTIES = 0x00069003;
    private static final int TAG_NEXT_ATTACHMENT = 0x00069002;
    private static final int TAG_BYTES = 0x0006800F;
    private static final int TAG_SHORT_NAME = 0x00018010;
    private static final int TAG_ATTACHMENT_PROPERTIES = 0x00069005;

    private final MapiProperties message = new MapiProperties();
    private final List<MapiProperties> files = new ArrayList<>();
    private MapiProperties file = new MapiProperties();
    private Charset codePage = Charsets.WESTERN;

    private TnefMessage() {}

    /** Reads no further once it has more attachments than that. */
    static TnefMessage read(Span tnef, int maxAttachments) throws IOException {
        var read = new TnefMessage();
        var in = new Cursor(tnef);
        try {
            in.take(SIGNATURE_AND_KEY_BYTES);
            while (in.remaining() > 0 && read.files.size() <= maxAttachments) {
                in.nextByte(); // The level, which the tag implies
                int tag = (int) in.littleEndian(4);
                Cursor data = in.enter(in.littleEndian(4));
                read.note(tag, data);
                data.takeRest();
                in.take(CHECKSUM_BYTES);
            }
        } catch (DamagedException e) {
            // What came before the damage stands.
        }
        read.endFile();
        read.codePage = read.charsetIn(Property.CODE_PAGE);
        return read;
    }

    /** The fields that an origin is read from. */
    Headers headers() throws IOException {
        // An author inside the same Exchange organisation has a directory name for an address.
        String author = message.text(Property.AUTHOR_ADDRESS, codePage);
        if (!author.contains("@") && message.get(Property.AUTHOR_SMTP_ADDRESS).isPresent()) {
            author = message.text(Property.AUTHOR_SMTP_ADDRESS, codePage);
        }
        return new Headers(List.of(
                Headers.Field.of("From", author.isEmpty() ? message.text(Property.SENDER_ADDRESS, codePage) : author),
                Headers.Field.of("Subject", message.text(Property.SUBJECT, codePage))));
    }

    List<BodyText> bodies(Spool.Scope scope) throws IOException {
        List<BodyText> bodies = new ArrayList<>();
        Optional<Value> plain = message.get(Property.PLAIN_BODY);
        if (plain.isPresent()) {
            bodies.add(body(plain.get(), /* isHtml= */ false, codePage, scope));
        }
        Optional<Value> html = message.get(Property.HTML_BODY);
        if (html.isPresent()) {
            bodies.add(body(html.get(), /* isHtml= */ true, charsetIn(Property.INTERNET_CODE_PAGE), scope));
        }
        Optional<Value> rtf = message.get(Property.RTF_BODY);
        if (rtf.isPresent()) {
            SpooledBytes shown = scope.newBytes();
            RtfText.toHtml(CompressedRtf.open(rtf.get().bytes()), shown);
            bodies.add(new BodyText(/* isHtml= */ true, /* wrapsWords= */ false, RtfText.CHARSET, shown));
        }
        return bodies;
    }

    List<Attachment> attachments() throws IOException {
        List<Attachment> attachments = new ArrayList<>();
        for (MapiProperties each : files) {
            Value data = each.get(Property.DATA).orElseThrow();
            String longName = each.text(Property.LONG_NAME, codePage);
            attachments.add(new Attachment(
                    FileNames.cleaned(longName.isEmpty() ? each.text(Property.SHORT_NAME, codePage) : longName),
                    new ContentField(each.text(Property.MEDIA_TYPE, codePage)).value(),
                    data.content(),
                    data.isObject() && FileKind.isTnef(data.content().head(SIGNATURE_AND_KEY_BYTES))));
        }
        return attachments;
    }

    private void note(int tag, Cursor data) throws IOException, DamagedException {
        switch (tag) {
            case TAG_CODE_PAGE -> message.putIfAbsent(Property.CODE_PAGE, data.takeRest());
            case TAG_SUBJECT -> message.putIfAbsent(Property.SUBJECT, data.takeRest());
            case TAG_BODY -> message.putIfAbsent(Property.PLAIN_BODY, data.takeRest());
            case TAG_MESSAGE_PROPERTIES -> message.readList(data);
            case TAG_NEXT_ATTACHMENT -> endFile();
            case TAG_BYTES -> file.putIfAbsent(Property.DATA, data.takeRest());
            case TAG_SHORT_NAME -> file.putIfAbsent(Property.SHORT_NAME, data.takeRest());
            case TAG_ATTACHMENT_PROPERTIES -> file.readList(data);
            default -> {}
        }
    }

    private void endFile() {
        if (file.get(Property.DATA).isPresent()) {
            files.add(file);
        }
        file = new MapiProperties();
    }

    private Charset charsetIn(Property id) throws IOException {
        Optional<Value> number = message.get(id);
        try {
            return number.isEmpty()
                    ? codePage
                    : Charsets.ofCodePage(new Cursor(number.get().bytes()).littleEndian(4))
                            .orElse(codePage);
        } catch (DamagedException e) {
            return codePage;
        }
    }

    private static BodyText body(Value value, boolean isHtml, Charset charset, Spool.Scope scope) throws IOException {
        return new BodyText(
                isHtml,
                /* wrapsWords= */ false,
                value.isUtf16() ? UTF_16LE : charset,
                scope.copyOf(value.bytes().open()));
    }
}
