package in.casmail.ingest.imap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The mailbox to read. */
public record ImapSettings(String host, int port, Security security, String user, Login login, Folders folders) {
    /** How the connection is protected. With TLS of either kind, the certificate must name the host. */
    public enum Security {
        TLS,
        STARTTLS,
        NONE
    }

    /** Where mail waits, and where it goes once it is taken or refused. */
    public record Folders(String inbox, String done, String refused) {}

    /** How to log in. */
    public sealed interface Login {
        String secret() throws IOException;
    }

    public record Password(String secret) implements Login {
        @Override
        public String toString() {
            return "Password";
        }
    }

    /** An XOAUTH2 access token. It is short-lived, so the file is read again for each connection. */
    public record TokenFile(Path file) implements Login {
        @Override
        public String secret() throws IOException {
            return Files.readString(file).strip();
        }
    }
}
