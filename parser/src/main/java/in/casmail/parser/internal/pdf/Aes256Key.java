package in.casmail.parser.internal.pdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.apache.pdfbox.pdmodel.encryption.PDEncryption;
import org.jspecify.annotations.Nullable;

/**
 * Finds the key of a file locked with AES-256 (ISO 32000-2, algorithms 2.A and 2.B). PDFBox tests the
 * owner's password first and looks a cipher up in each round, which is much of a small statement's parse.
 */
final class Aes256Key {
    private static final int MAX_PASSWORD_BYTES = 127;
    private static final int HASH_BYTES = 32;
    private static final int SALT_BYTES = 8;
    private static final int ENTRY_BYTES = HASH_BYTES + 2 * SALT_BYTES;
    private static final int BLOCK = 16;
    private static final int MIN_ROUNDS = 64;
    private static final int REPEATS = 64;
    private static final int REVISION_WITH_ONE_ROUND = 5;
    private static final String[] DIGESTS = {"SHA-256", "SHA-384", "SHA-512"};

    private final PDEncryption encryption;
    private final MessageDigest[] digests = new MessageDigest[DIGESTS.length];
    private final Cipher aes;

    private Aes256Key(PDEncryption encryption) throws GeneralSecurityException {
        this.encryption = encryption;
        this.aes = Cipher.getInstance("AES/CBC/NoPadding");
        for (int index = 0; index < digests.length; index++) {
            digests[index] = MessageDigest.getInstance(DIGESTS[index]);
        }
    }

    /** Null when the password is neither the user's nor the owner's. */
    static byte @Nullable [] of(PDEncryption encryption, byte[] typed) throws IOException {
        byte[] password = Arrays.copyOf(typed, Math.min(typed.length, MAX_PASSWORD_BYTES));
        byte[] user = Arrays.copyOf(encryption.getUserKey(), ENTRY_BYTES);
        try {
            var finder = new Aes256Key(encryption);
            byte[] key = finder.unwrap(encryption.getUserEncryptionKey(), user, password, new byte[0]);
            return key != null
                    ? key
                    : finder.unwrap(encryption.getOwnerEncryptionKey(), encryption.getOwnerKey(), password, user);
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    /** An entry is a hash, the salt that it was made with, and the salt for the key that wraps the file's. */
    private byte @Nullable [] unwrap(byte[] wrapped, byte[] entry, byte[] password, byte[] extra)
            throws GeneralSecurityException {
        if (!MessageDigest.isEqual(hash(password, entry, HASH_BYTES, extra), Arrays.copyOf(entry, HASH_BYTES))) {
            return null;
        }
        byte[] wrapping = hash(password, entry, HASH_BYTES + SALT_BYTES, extra);
        aes.init(Cipher.DECRYPT_MODE, new SecretKeySpec(wrapping, "AES"), new IvParameterSpec(new byte[BLOCK]));
        return aes.doFinal(wrapped, 0, HASH_BYTES);
    }

    private byte[] hash(byte[] password, byte[] entry, int saltAt, byte[] extra) throws GeneralSecurityException {
        digests[0].update(password);
        digests[0].update(entry, saltAt, SALT_BYTES);
        byte[] hash = digests[0].digest(extra);
        int longest = REPEATS * (password.length + 2 * HASH_BYTES + extra.length);
        byte[] plain = new byte[longest];
        byte[] mixed = new byte[longest];
        boolean more = encryption.getRevision() != REVISION_WITH_ONE_ROUND;
        for (int round = 1; more; round++) {
            int length =
                    ByteBuffer.wrap(plain).put(password).put(hash).put(extra).position();
            for (int whole = REPEATS * length; length < whole; length *= 2) {
                System.arraycopy(plain, 0, plain, length, length);
            }
            aes.init(
                    Cipher.ENCRYPT_MODE,
                    new SecretKeySpec(hash, 0, BLOCK, "AES"),
                    new IvParameterSpec(hash, BLOCK, BLOCK));
            aes.doFinal(plain, 0, length, mixed);
            // The first block, as a number, leaves the same remainder by 3 as the sum of its bytes.
            int sum = 0;
            for (int index = 0; index < BLOCK; index++) {
                sum += mixed[index] & 0xFF;
            }
            MessageDigest digest = digests[sum % digests.length];
            digest.update(mixed, 0, length);
            hash = digest.digest();
            more = round < MIN_ROUNDS || (mixed[length - 1] & 0xFF) > round - HASH_BYTES;
        }
        return Arrays.copyOf(hash, HASH_BYTES);
    }
}
