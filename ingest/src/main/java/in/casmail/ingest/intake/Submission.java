package in.casmail.ingest.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.casmail.ingest.dkim.Dkim;
import in.casmail.ingest.dkim.DkimResult;
import in.casmail.ingest.mime.Addresses;
import in.casmail.ingest.origin.Origin;
import in.casmail.ingest.origin.Reading;
import in.casmail.ingest.origin.Reading.Statement;
import in.casmail.ingest.spool.SpooledBytes;
import in.casmail.storage.file.IncomingMail;
import in.casmail.storage.file.PdfFacts;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The statements of one mail on their way to storage. Each hash and proof is worked out once for all recipients. */
final class Submission {
    private final SpooledBytes mail;
    private final Reading.Statements reading;
    private final Dkim dkim;
    private final Map<SpooledBytes, String> hashes = new HashMap<>();
    private final Map<Origin, DkimResult> proofs = new HashMap<>();
    private final Set<String> domainsWithoutDns = new HashSet<>();

    Submission(SpooledBytes mail, Reading.Statements reading, Dkim dkim) {
        this.mail = mail;
        this.reading = reading;
        this.dkim = dkim;
    }

    List<Statement> statements() {
        return reading.statements();
    }

    Optional<String> forwarder() {
        return Optional.of(reading.forwardedBy()).filter(address -> !address.isEmpty());
    }

    /** Only the innermost mail around a PDF can vouch for it. */
    DkimResult proofOf(Statement statement) throws IOException {
        Origin origin = statement.origin();
        if (origin.foundIn() != Origin.FoundIn.FROM) {
            return DkimResult.UNVERIFIED;
        }
        DkimResult proof = proofs.get(origin);
        if (proof == null) {
            proof = check(origin);
            proofs.put(origin, proof);
        }
        return proof;
    }

    /** The mail with these of its statements, the same bytes only once. */
    IncomingMail with(List<Statement> kept) throws IOException {
        Set<SpooledBytes> seen = new HashSet<>();
        List<IncomingMail.Pdf> pdfs = new ArrayList<>();
        for (Statement statement : kept) {
            if (seen.add(statement.bytes())) {
                pdfs.add(new IncomingMail.Pdf(factsOf(statement), statement.bytes()::open));
            }
        }
        return new IncomingMail(fingerprint(), reading.forwardedBy(), pdfs);
    }

    private DkimResult check(Origin origin) throws IOException {
        String domain = Addresses.domainOf(origin.sender());
        // Hundreds of attached mails must not each wait for the same time-out.
        DkimResult proof =
                domainsWithoutDns.contains(domain) ? DkimResult.KEY_UNAVAILABLE : dkim.check(origin.mail(), domain);
        if (proof == DkimResult.KEY_UNAVAILABLE) {
            domainsWithoutDns.add(domain);
        }
        return proof;
    }

    private PdfFacts factsOf(Statement statement) throws IOException {
        Origin origin = statement.origin();
        String unproved = origin.foundIn() == Origin.FoundIn.QUOTED_BLOCK ? "body" : "header";
        return new PdfFacts(
                statement.fileName().orElse(null),
                origin.issuer(),
                origin.sender(),
                proofOf(statement) == DkimResult.VERIFIED ? "dkim" : unproved,
                hashOf(statement.bytes()),
                statement.bytes().size());
    }

    /** It covers the PDFs that an address's rules leave out too, so that a change of rules cannot double a retry. */
    private String fingerprint() throws IOException {
        if (reading.messageId().isEmpty()) {
            return hashOf(mail);
        }
        Set<String> pdfHashes = new TreeSet<>();
        for (Statement statement : statements()) {
            pdfHashes.add(hashOf(statement.bytes()));
        }
        String identity =
                String.join(",", pdfHashes) + " " + reading.messageId().get();
        return HexFormat.of().formatHex(sha256().digest(identity.getBytes(UTF_8)));
    }

    private String hashOf(SpooledBytes bytes) throws IOException {
        String hash = hashes.get(bytes);
        if (hash == null) {
            MessageDigest digest = sha256();
            bytes.open().transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            hash = HexFormat.of().formatHex(digest.digest());
            hashes.put(bytes, hash);
        }
        return hash;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
