package in.casmail.ingest.dkim;

import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.time.Instant;
import org.apache.james.jdkim.DKIMVerifier;
import org.apache.james.jdkim.api.PublicKeyRecord;
import org.apache.james.jdkim.api.SignatureRecord;
import org.apache.james.jdkim.exceptions.PermFailException;
import org.apache.james.jdkim.exceptions.TempFailException;
import org.apache.james.jdkim.tagvalue.SignatureRecordImpl;
import org.jspecify.annotations.Nullable;

/** jDKIM, less the signatures that it passes but that prove too little. It keeps results, so each mail needs its own. */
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

    @Override
    public SignatureRecord newSignatureRecord(String record) {
        return new WholeBodySignature(record);
    }

    @Override
    public PublicKeyRecord publicRecordLookup(SignatureRecord signature) throws TempFailException, PermFailException {
        require(signature.getDToken().toString().equalsIgnoreCase(domain), "not the issuer's", signature);
        String algorithm = signature.getHashKeyType() + "-" + signature.getHashMethod();
        require(algorithm.equalsIgnoreCase("rsa-sha256"), "not rsa-sha256", signature);
        require(!((WholeBodySignature) signature).isLaterThan(now.plus(MAX_CLOCK_SKEW)), "from the future", signature);
        PublicKeyRecord key = super.publicRecordLookup(signature);
        boolean strong = key.getPublicKey() instanceof RSAPublicKey rsa
                && rsa.getModulus().bitLength() >= MIN_KEY_BITS;
        require(strong, "by a short key", signature);
        return key;
    }

    private static void require(boolean condition, String fault, SignatureRecord signature) throws PermFailException {
        if (!condition) {
            throw new PermFailException("The signature is " + fault, signature);
        }
    }

    private static final class WholeBodySignature extends SignatureRecordImpl {
        WholeBodySignature(String record) {
            super(record);
        }

        boolean isLaterThan(Instant time) {
            Long signedAt = super.getSignatureTimestamp();
            return signedAt != null && signedAt > time.getEpochSecond();
        }

        /** Hidden from jDKIM, which fails a signer whose clock is one second ahead. */
        @Override
        public @Nullable Long getSignatureTimestamp() {
            return null;
        }

        /** The whole body is hashed whatever {@code l=} says, so anything appended breaks the signature. */
        @Override
        public int getBodyHashLimit() {
            return -1;
        }
    }
}
