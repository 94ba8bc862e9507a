package in.casmail.ingest.dkim;

import in.casmail.ingest.mime.Headers;
import in.casmail.ingest.mime.LimitExceededException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.apache.james.jdkim.DKIMVerifier;
import org.apache.james.jdkim.api.PublicKeyRecord;
import org.apache.james.jdkim.api.SignatureRecord;
import org.apache.james.jdkim.exceptions.FailException;
import org.apache.james.jdkim.exceptions.PermFailException;
import org.apache.james.jdkim.exceptions.TempFailException;
import org.apache.james.jdkim.impl.BodyHasherImpl;
import org.apache.james.jdkim.tagvalue.PublicKeyRecordImpl;
import org.apache.james.jdkim.tagvalue.SignatureRecordImpl;

/** Checks a signature with jDKIM's records and body hash, and refuses those that jDKIM passes but that prove too little. */
final class StrictVerifier extends DKIMVerifier {
    private static final int MIN_KEY_BITS = 1024; // RFC 8301, which also retires SHA-1
    private static final Duration MAX_CLOCK_SKEW = Duration.ofMinutes(15);

    private final String domain;
    private final Instant now;

    StrictVerifier(String domain, KeyLookUps lookUps, Instant now) {
        super(lookUps);
        this.domain = domain;
        this.now = now;
    }

    /** Opens the body of the mail, as it was signed. */
    interface Body {
        InputStream open() throws IOException, LimitExceededException;
    }

    boolean isValid(Headers.Field signature, Headers headers, Body body) throws IOException {
        try {
            var record = new WholeBodySignature(signature.value());
            record.validate();
            Signature rsa = Signature.getInstance("SHA256withRSA");
            rsa.initVerify(keyFor(record));
            SignedHeader.feed(rsa, headers, signature, record);
            return rsa.verify(record.getSignature()) && Arrays.equals(hashOf(body, record), record.getBodyHash());
        } catch (FailException | GeneralSecurityException | LimitExceededException | RuntimeException invalid) {
            // jDKIM throws whatever it meets in a malformed record.
            return false;
        }
    }

    @Override
    protected PublicKeyRecord newPublicKeyRecord(String record) {
        return new KeyRecord(record);
    }

    private byte[] hashOf(Body body, SignatureRecord record)
            throws IOException, PermFailException, LimitExceededException {
        BodyHasherImpl hasher = newBodyHasher(record);
        try (OutputStream hashed = hasher.getOutputStream()) {
            body.open().transferTo(hashed);
        }
        return hasher.getDigest();
    }

    private PublicKey keyFor(SignatureRecord signature) throws TempFailException, PermFailException {
        require(signature.getDToken().toString().equalsIgnoreCase(domain), "not the issuer's", signature);
        String algorithm = signature.getHashKeyType() + "-" + signature.getHashMethod();
        require(algorithm.equalsIgnoreCase("rsa-sha256"), "not rsa-sha256", signature);
        Long signedAt = signature.getSignatureTimestamp();
        require(
                signedAt == null || signedAt <= now.plus(MAX_CLOCK_SKEW).getEpochSecond(),
                "from the future",
                signature);
        require(
                signature.getHeaders().stream().anyMatch(name -> name.toString().equalsIgnoreCase("From")),
                "not over From",
                signature);
        require(
                List.of(SignatureRecord.SIMPLE, SignatureRecord.RELAXED)
                        .contains(signature.getHeaderCanonicalisationMethod()),
                "in an unknown form",
                signature);
        var record = (KeyRecord) publicRecordLookup(signature);
        // RFC 6376 section 3.6.1: mail that is signed with a key under test counts as unsigned.
        require(!record.isTesting() && record.isForMail(), "by a key under test, or for another service", signature);
        PublicKey key = record.getPublicKey();
        require(
                key instanceof RSAPublicKey rsa && rsa.getModulus().bitLength() >= MIN_KEY_BITS,
                "by a short key",
                signature);
        return key;
    }

    private static void require(boolean condition, String fault, SignatureRecord signature) throws PermFailException {
        if (!condition) {
            throw new PermFailException("The signature is " + fault, signature);
        }
    }

    private static final class KeyRecord extends PublicKeyRecordImpl {
        KeyRecord(String record) {
            super(record);
        }

        boolean isForMail() {
            return Arrays.stream(getValue("s").toString().split(":", -1))
                    .map(String::strip)
                    .anyMatch(service -> service.equals("*") || service.equalsIgnoreCase("email"));
        }
    }

    private static final class WholeBodySignature extends SignatureRecordImpl {
        WholeBodySignature(String record) {
            super(record);
        }

        /** The whole body is hashed whatever {@code l=} says, so anything appended breaks the signature. */
        @Override
        public int getBodyHashLimit() {
            return -1;
        }
    }
}
