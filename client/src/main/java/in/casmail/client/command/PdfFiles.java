package in.casmail.client.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BinaryNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a PDF that is to be sent to the server. */
public final class PdfFiles {
    /** Far over the server's default limit. It only keeps a mistaken path from filling the memory. */
    private static final int LARGEST_MIB = 128;

    private PdfFiles() {}

    public static JsonNode read(Path file) throws ClientException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        } catch (NoSuchFileException e) {
            throw unreadable(file + ": no such file");
        } catch (AccessDeniedException e) {
            throw unreadable(file + ": permission denied");
        } catch (IOException e) {
            throw unreadable(file + ": " + e.getMessage());
        }
    }

    /** The node is written as base64. */
    static JsonNode read(InputStream in) throws IOException {
        byte[] pdf = in.readNBytes(LARGEST_MIB << 20);
        if (in.read() >= 0) {
            throw unreadable("the PDF is larger than " + LARGEST_MIB + " MiB");
        }
        return BinaryNode.valueOf(pdf);
    }

    private static ClientException unreadable(String message) {
        return new ClientException(ClientException.Kind.UNREADABLE, message);
    }
}
