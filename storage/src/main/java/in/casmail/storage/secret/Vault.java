package in.casmail.storage.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import in.casmail.storage.StorageException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Signs and encrypts with keys derived from the installation's secret, one for each purpose. During a rotation it also
 * verifies and opens what a secondary secret made. Thread-safe.
 */
public final class Vault {
    private static final String HMAC = "HmacSHA256";
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private final byte[] secret;
    private final @Nullable Vault secondary;

    public Vault(String secret) {
        this(secret, null);
    }

    public Vault(String secret, @Nullable String secondary) {
        this.secret = secret.getBytes(UTF_8);
        this.secondary = secondary == null ? null : new Vault(secondary);
    }

    /** Tells the sealing secret from any other, without giving it away. */
    String fingerprint() {
        return sign("installation", "secret");
    }

    boolean holds(String fingerprint) {
        return verifies("installation", "secret", fingerprint);
    }

    /** A signature in hex that is worthless for any other purpose. */
    public String sign(String purpose, String message) {
        return HexFormat.of().formatHex(hmac(key("sign " + purpose), message));
    }

    public boolean verifies(String purpose, String message, String signature) {
        return MessageDigest.isEqual(sign(purpose, message).getBytes(UTF_8), signature.getBytes(UTF_8))
                || (secondary != null && secondary.verifies(purpose, message, signature));
    }

    /** AES-GCM under a key of the owner's own, so that a value copied to another row does not open. */
    public byte[] seal(String owner, byte[] plain) {
        byte[] nonce = Ids.randomBytes(NONCE_BYTES);
        try {
            byte[] encrypted = cipher(Cipher.ENCRYPT_MODE, owner, nonce).doFinal(plain);
            return ByteBuffer.allocate(NONCE_BYTES + encrypted.length)
                    .put(nonce)
                    .put(encrypted)
                    .array();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This JDK lacks AES-GCM", e);
        }
    }

    public byte[] open(String owner, byte[] sealed) {
        return tryOpen(owner, sealed)
                .or(() -> secondary == null ? Optional.empty() : secondary.tryOpen(owner, sealed))
                .orElseThrow(() -> new StorageException("A stored value does not open with this secret"));
    }

    /** The value under the sealing secret; empty when it already is. Fails like {@link #open}. */
    Optional<byte[]> resealed(String owner, byte[] sealed) {
        return tryOpen(owner, sealed).isPresent() ? Optional.empty() : Optional.of(seal(owner, open(owner, sealed)));
    }

    private Optional<byte[]> tryOpen(String owner, byte[] sealed) {
        if (sealed.length < NONCE_BYTES + TAG_BITS / Byte.SIZE) {
            return Optional.empty();
        }
        try {
            return Optional.of(cipher(Cipher.DECRYPT_MODE, owner, sealed)
                    .doFinal(sealed, NONCE_BYTES, sealed.length - NONCE_BYTES));
        } catch (GeneralSecurityException e) {
            return Optional.empty();
        }
    }

    private Cipher cipher(int mode, String owner, byte[] startsWithNonce) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        var key = new SecretKeySpec(key("seal " + owner), "AES");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, startsWithNonce, 0, NONCE_BYTES));
        return cipher;
    }

    private byte[] key(String purpose) {
        return hmac(secret, purpose);
    }

    private static byte[] hmac(byte[] key, String message) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key, HMAC));
            return mac.doFinal(message.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This JDK lacks " + HMAC, e);
        }
    }
}
