package in.casmail.ingest.smtp;

import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a private key in the PEM forms that ACME clients write: PKCS #8, and the older ones for RSA and EC. */
final class PemKeys {
    private static final Pattern KEY =
            Pattern.compile("-----BEGIN (?<olderForm>RSA |EC )?PRIVATE KEY-----(?<base64>[^-]++)-----END");
    private static final Map<String, String> SIGNATURES = Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA");

    private static final int DER_OCTET_STRING = 0x04;
    private static final int DER_SEQUENCE = 0x30;
    private static final byte[] DER_ZERO = {0x02, 0x01, 0x00};

    private PemKeys() {}

    /** Throws unless the key is the partner of that public key, as it is not halfway through a renewal. */
    static PrivateKey privateKeyOf(PublicKey publicKey, String pem) throws GeneralSecurityException {
        Matcher block = KEY.matcher(pem);
        if (!block.find()) {
            throw new InvalidKeyException("The key file holds no unencrypted PEM private key");
        }
        byte[] der;
        try {
            der = Base64.getMimeDecoder().decode(block.group("base64"));
        } catch (IllegalArgumentException e) {
            throw new InvalidKeyException("The key file is not valid PEM", e);
        }
        byte[] pkcs8 = block.group("olderForm") == null
                ? der
                : element(DER_SEQUENCE, DER_ZERO, algorithmOf(publicKey), element(DER_OCTET_STRING, der));
        PrivateKey key =
                KeyFactory.getInstance(publicKey.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
        if (!arePartners(publicKey, key)) {
            throw new InvalidKeyException("The key does not belong to the certificate");
        }
        return key;
    }

    private static boolean arePartners(PublicKey publicKey, PrivateKey key) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(SIGNATURES.getOrDefault(key.getAlgorithm(), key.getAlgorithm()));
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(publicKey);
        return signature.verify(signed);
    }

    /** The AlgorithmIdentifier, a short element that comes first inside the encoded key. */
    private static byte[] algorithmOf(PublicKey key) {
        byte[] encoded = key.getEncoded();
        int extraLengthBytes = encoded[1] < 0 ? encoded[1] & 0x7F : 0;
        int start = 2 + extraLengthBytes;
        return Arrays.copyOfRange(encoded, start, start + 2 + encoded[start + 1]);
    }

    private static byte[] element(int tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        var element = new ByteArrayOutputStream();
        element.write(tag);
        if (length > 0xFF) {
            element.write(0x82);
            element.write(length >> 8);
        } else if (length > 0x7F) {
            element.write(0x81);
        }
        element.write(length);
        Arrays.stream(parts).forEach(element::writeBytes);
        return element.toByteArray();
    }
}
