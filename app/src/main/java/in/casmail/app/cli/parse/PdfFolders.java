package in.casmail.app.cli.parse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the PDFs in a folder and the folders inside it, by name. Hidden ones and links to folders are passed over. */
final class PdfFolders {
    private PdfFolders() {}

    static boolean isFolder(Path named) {
        return !named.equals(PdfInput.STANDARD_INPUT) && Files.isDirectory(named);
    }

    /** A folder that has no PDF, or cannot be listed, stands for itself, so that it is reported in its turn. */
    static List<Path> filesOf(Path named) {
        List<Path> files = isFolder(named) ? pdfsIn(named) : List.of();
        return files.isEmpty() ? List.of(named) : files;
    }

    static String whyNoneIn(Path folder) {
        return Files.isReadable(folder) ? "This folder has no PDF." : "Permission denied.";
    }

    private static List<Path> pdfsIn(Path folder) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of(folder);
        }
        List<Path> pdfs = new ArrayList<>();
        for (Path entry : entries) {
            String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
            if (name.startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                pdfs.addAll(pdfsIn(entry));
            } else if (name.endsWith(".pdf") && !Files.isDirectory(entry)) {
                pdfs.add(entry);
            }
        }
        return pdfs;
    }
}
