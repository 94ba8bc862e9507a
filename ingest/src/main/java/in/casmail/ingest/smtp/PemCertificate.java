package in.casmail.ingest.smtp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's certificate and key, from PEM files that may be renewed while it runs. Thread-safe. */
public final class PemCertificate {
    private static final Logger LOG = LoggerFactory.getLogger(PemCertificate.class);
    private static final Pattern CERTIFICATE =
            Pattern.compile("-----BEGIN CERTIFICATE-----[^-]++-----END CERTIFICATE-----");

    private final Path chainFile;
    private final Path keyFile;
    private List<String> lastRead;
    private SSLContext context;

    /** One file may hold both. Throws unless they can be read, and belong together. */
    public PemCertificate(Path chainFile, Path keyFile) throws IOException, GeneralSecurityException {
        this.chainFile = chainFile;
        this.keyFile = keyFile;
        lastRead = readFiles();
        context = contextOf(lastRead.get(0), lastRead.get(1));
    }

    SSLSocket secure(Socket plain) throws IOException {
        // This form puts the socket in server mode, and does not ask DNS for the peer's name.
        return (SSLSocket) current().getSocketFactory().createSocket(plain, null, true);
    }

    /** Reading two small files costs little beside a handshake, and notices every way of replacing them. */
    private synchronized SSLContext current() {
        try {
            List<String> files = readFiles();
            if (!files.equals(lastRead)) {
                lastRead = files;
                context = contextOf(files.get(0), files.get(1));
                LOG.info("Loaded the renewed SMTP certificate");
            }
        } catch (IOException | GeneralSecurityException e) {
            LOG.warn("Keeping the old SMTP certificate: {}", e.toString());
        }
        return context;
    }

    private List<String> readFiles() throws IOException {
        return List.of(Files.readString(chainFile, ISO_8859_1), Files.readString(keyFile, ISO_8859_1));
    }

    private static SSLContext contextOf(String chainPem, String keyPem) throws IOException, GeneralSecurityException {
        String certificates =
                CERTIFICATE.matcher(chainPem).results().map(MatchResult::group).collect(Collectors.joining("\n"));
        Certificate[] chain = CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(certificates.getBytes(ISO_8859_1)))
                .toArray(new Certificate[0]);
        if (chain.length == 0) {
            throw new CertificateException("The certificate file holds no PEM certificate");
        }
        char[] noPassword = new char[0];
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("smtp", PemKeys.privateKeyOf(chain[0].getPublicKey(), keyPem), noPassword, chain);
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, noPassword);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }
}
