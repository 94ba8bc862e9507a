package in.casmail.ingest.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Pattern;

/** Signs {@code From} and the body as RFC 6376 says, with no code of the verifier's. Its text is one byte a character. */
public final class TestSigner {
    private static final Pattern FROM = Pattern.compile("(?md)^From:[^\r]*(\r\n[ \t][^\r]*)*");

    private final KeyPair keys;

    public TestSigner(int bits) throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(bits);
        keys = generator.generateKeyPair();
    }

    public static String bodyOf(String mail) {
        return mail.substring(mail.indexOf("\r\n\r\n") + 4);
    }

    public String dnsRecord() {
        return "v=DKIM1; k=rsa; p=" + base64(keys.getPublic().getEncoded());
    }

    /** The tags give at least {@code a}, {@code d} and {@code s}. The body must have no runs of blanks to relax. */
    public String sign(String mail, String tags) throws GeneralSecurityException {
        boolean sha1 = tags.contains("a=rsa-sha1");
        boolean relaxed = tags.contains("c=relaxed");
        byte[] bodyHash = MessageDigest.getInstance(sha1 ? "SHA-1" : "SHA-256")
                .digest(bodyOf(mail).getBytes(ISO_8859_1));
        String header = "DKIM-Signature: v=1; " + tags + ";\r\n h=from; bh=" + base64(bodyHash) + "; b=";
        String from = FROM.matcher(mail).results().findFirst().orElseThrow().group();

        Signature signature = Signature.getInstance(sha1 ? "SHA1withRSA" : "SHA256withRSA");
        signature.initSign(keys.getPrivate());
        String signed = relaxed ? relax(from) + "\r\n" + relax(header) : from + "\r\n" + header;
        signature.update(signed.getBytes(ISO_8859_1));
        return header + base64(signature.sign()) + "\r\n" + mail;
    }

    private static String relax(String field) {
        String[] nameAndValue = field.split(":", 2);
        return nameAndValue[0].toLowerCase(Locale.ROOT) + ":"
                + nameAndValue[1].replaceAll("\\s+", " ").strip();
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
