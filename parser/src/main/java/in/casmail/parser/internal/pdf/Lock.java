package in.casmail.parser.internal.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.encryption.PDEncryption;
import org.apache.pdfbox.pdmodel.encryption.StandardDecryptionMaterial;
import org.apache.pdfbox.pdmodel.encryption.StandardSecurityHandler;
import org.jspecify.annotations.Nullable;

/** Tries passwords on a file. PDFBox derives the older ciphers' keys, and normalises a password for AES-256. */
final class Lock {
    private static final int FIRST_REVISION_OF_AES_256 = 5;

    private final StandardSecurityHandler handler = new StandardSecurityHandler();
    private final PDEncryption encryption;
    private final @Nullable COSArray fileId;
    private final Budget budget;

    Lock(COSDictionary encryption, @Nullable COSArray fileId, Budget budget) {
        this.encryption = new PDEncryption(encryption);
        this.fileId = fileId;
        this.budget = budget;
    }

    /** Null when no form of any password fits. */
    @Nullable
    Decryption open(List<String> typed) throws IOException {
        boolean opened = opensWithOneOf(Passwords.likely(typed)) || opensWithOneOf(Passwords.mended(typed));
        return opened ? new Decryption(encryption, handler) : null;
    }

    private boolean opensWithOneOf(Set<String> passwords) throws IOException {
        for (String password : passwords) {
            budget.checkTime();
            if (encryption.getRevision() < FIRST_REVISION_OF_AES_256) {
                for (String encoded : Passwords.inOldEncodings(password)) {
                    if (opensWith(encoded)) {
                        return true;
                    }
                }
            } else if (opensAes256With(password) || (!Passwords.isAscii(password) && opensNormalisedWith(password))) {
                return true;
            }
        }
        return false;
    }

    private boolean opensAes256With(String password) throws IOException {
        byte[] key = Aes256Key.of(encryption, password.getBytes(UTF_8));
        if (key != null) {
            handler.setAES(true);
            handler.setEncryptionKey(key);
        }
        return key != null;
    }

    private boolean opensNormalisedWith(String password) throws IOException {
        try {
            return opensWith(password);
        } catch (IllegalArgumentException prohibitedCharacter) {
            return false;
        }
    }

    private boolean opensWith(String password) throws IOException {
        try {
            handler.prepareForDecryption(encryption, fileId, new StandardDecryptionMaterial(password));
            return true;
        } catch (InvalidPasswordException wrong) {
            return false;
        }
    }
}
