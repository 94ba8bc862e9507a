package in.casmail.api.openapi;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads what is packaged with casmail. */
final class Resources {
    private Resources() {}

    /** A relative name is looked up in this package. */
    static byte[] read(String name) {
        try (InputStream resource = requireNonNull(Resources.class.getResourceAsStream(name), name)) {
            return resource.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
