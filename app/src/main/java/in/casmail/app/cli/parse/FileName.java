package in.casmail.app.cli.parse;

import in.casmail.client.terminal.Printable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Java cannot name a file in a script that the locale lacks, as under cron or in a bare container. */
public final class FileName implements ITypeConverter<Path> {

    @Override
    public Path convert(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(
                    Printable.line(name) + " cannot be spelt in this locale. Rename it, or set LC_ALL=C.UTF-8.");
        }
    }
}
