package in.casmail.ingest.mime;

import in.casmail.ingest.mime.MailContents.Pdf;
import in.casmail.ingest.spool.SpooledBytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a walk through one mail has found so far, held against the limits. */
final class Findings {
    private final MimeLimits limits;
    private final List<Mail> mails = new ArrayList<>();
    private final List<Pdf> pdfs = new ArrayList<>();
    private final List<Unopened> unopened = new ArrayList<>();
    private final List<SpooledBytes> distinctPdfs = new ArrayList<>();
    private int partCount;
    private int headerBytes;

    Findings(MimeLimits limits) {
        this.limits = limits;
    }

    MailContents contents() {
        return new MailContents(List.copyOf(mails), List.copyOf(pdfs), List.copyOf(unopened));
    }

    Mail addMail(Headers headers, SpooledBytes bytes) {
        var mail = new Mail(headers, bytes);
        mails.add(mail);
        return mail;
    }

    void addPdf(Mail mail, Optional<String> name, SpooledBytes bytes) throws IOException, LimitExceededException {
        pdfs.add(new Pdf(mail, name, firstCopyOf(bytes)));
    }

    void addUnopened(Unopened.Kind kind, Optional<String> name) {
        unopened.add(new Unopened(kind, name));
    }

    void countHeader(Entity entity) throws LimitExceededException {
        headerBytes += entity.headerBytes();
        if (headerBytes > Entity.MAX_HEADER_BYTES) {
            throw Entity.headersTooLarge();
        }
    }

    int partsLeft() {
        return limits.parts() - partCount;
    }

    int deeper(int depth) throws LimitExceededException {
        if (depth == limits.depth()) {
            throw new LimitExceededException(
                    "The mail's parts are nested deeper than the limit of " + limits.depth() + " levels.");
        }
        return depth + 1;
    }

    void countPart() throws LimitExceededException {
        if (++partCount > limits.parts()) {
            throw new LimitExceededException("The mail has more than the limit of " + limits.parts() + " parts.");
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
}
