package in.casmail.ingest.mime;

import in.casmail.ingest.mime.MailContents.Pdf;
import in.casmail.ingest.spool.Spool;
import in.casmail.ingest.spool.SpooledBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One pass through every branch of one mail. It spools what will be needed again, and skips the rest. */
final class MimeWalk {
    private static final String PLAIN_TEXT = "text/plain";

    private final MimeLimits limits;
    private final Spool.Scope scope;
    private final List<Mail> mails = new ArrayList<>();
    private final List<Pdf> pdfs = new ArrayList<>();
    private final List<SpooledBytes> distinctPdfs = new ArrayList<>();
    private int partCount;
    private int headerBytes;

    MimeWalk(MimeLimits limits, Spool.Scope scope) {
        this.limits = limits;
        this.scope = scope;
    }

    MailContents through(SpooledBytes mail) throws IOException, LimitExceededException {
        readMail(mail, 0);
        return new MailContents(List.copyOf(mails), List.copyOf(pdfs));
    }

    private void readMail(SpooledBytes bytes, int depth) throws IOException, LimitExceededException {
        Entity entity = Entity.withParts(bytes.open());
        var mail = new Mail(entity.headers(), bytes);
        mails.add(mail);
        readEntity(entity, PLAIN_TEXT, mail, depth);
    }

    private void readEntity(Entity entity, String defaultType, Mail mail, int depth)
            throws IOException, LimitExceededException {
        headerBytes += entity.headerBytes();
        if (headerBytes > Entity.MAX_HEADER_BYTES) {
            throw Entity.headersTooLarge();
        }
        String declaredType = entity.headers().mediaType();
        String type = declaredType.contains("/") ? declaredType : defaultType;
        if (entity.hasParts()) {
            readParts(entity, type.equals("multipart/digest") ? "message/rfc822" : PLAIN_TEXT, mail, deeper(depth));
        } else {
            readLeaf(entity, type, mail, depth);
        }
    }

    private void readParts(Entity multipart, String defaultType, Mail mail, int depth)
            throws IOException, LimitExceededException {
        for (Optional<InputStream> part = multipart.nextPart(); part.isPresent(); part = multipart.nextPart()) {
            countPart();
            readEntity(Entity.withParts(part.get()), defaultType, mail, depth);
        }
    }

    private void readLeaf(Entity leaf, String type, Mail mail, int depth) throws IOException, LimitExceededException {
        Headers headers = leaf.headers();
        Optional<String> name = FileNames.of(headers);
        InputStream rest = leaf.decodedBody();
        byte[] head = rest.readNBytes(FileKind.HEAD_BYTES);
        InputStream content = new SequenceInputStream(new ByteArrayInputStream(head), rest);

        boolean shownAsText = type.startsWith("text/")
                && !headers.content("Content-Disposition").value().equals("attachment");
        // A body may well mention "%PDF-". With a name, though, a text part can be a mislabelled file.
        FileKind kind = shownAsText && name.isEmpty() ? FileKind.OTHER : FileKind.of(type, name.orElse(""), head);
        if (kind != FileKind.OTHER) {
            readFile(kind, name, scope.copyOf(content), mail, depth);
        } else if (shownAsText && (type.equals(PLAIN_TEXT) || type.equals("text/html"))) {
            mail.add(BodyText.of(headers.content("Content-Type"), scope.copyOf(content)));
        }
    }

    private void readFile(FileKind kind, Optional<String> name, SpooledBytes bytes, Mail mail, int depth)
            throws IOException, LimitExceededException {
        switch (kind) {
            case MAIL -> readMail(bytes, deeper(depth));
            case TNEF -> readTnef(bytes, mail, deeper(depth));
            case PDF -> pdfs.add(new Pdf(mail, name, firstCopyOf(bytes)));
            case OTHER -> {}
        }
    }

    private void readTnef(SpooledBytes bytes, Mail mail, int depth) throws IOException, LimitExceededException {
        var tnef = new TnefReader(bytes.open(), scope);
        for (Optional<TnefReader.Attachment> next = tnef.next(); next.isPresent(); next = tnef.next()) {
            countPart();
            TnefReader.Attachment file = next.get();
            byte[] head = file.bytes().open().readNBytes(FileKind.HEAD_BYTES);
            readFile(FileKind.of("", file.name().orElse(""), head), file.name(), file.bytes(), mail, depth);
        }
    }

    private SpooledBytes firstCopyOf(SpooledBytes pdf) throws IOException, LimitExceededException {
        for (SpooledBytes earlier : distinctPdfs) {
            if (earlier.hasSameContentAs(pdf)) {
                return earlier;
            }
        }
        if (distinctPdfs.size() == limits.pdfs()) {
            throw new LimitExceededException("The mail holds more than the limit of " + limits.pdfs() + " PDFs.");
        }
        distinctPdfs.add(pdf);
        return pdf;
    }

    private int deeper(int depth) throws LimitExceededException {
        if (depth == limits.depth()) {
            throw new LimitExceededException(
                    "The mail's parts are nested deeper than the limit of " + limits.depth() + " levels.");
        }
        return depth + 1;
    }

    private void countPart() throws LimitExceededException {
        if (++partCount > limits.parts()) {
            throw new LimitExceededException("The mail has more than the limit of " + limits.parts() + " parts.");
        }
    }
}
