package dev.glossator.sitetests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small sites for tests. */
final class SiteFiles {
    private SiteFiles() {}

    /** @param pathsAndTexts each file's path, then its text */
    static Path write(Path site, String... pathsAndTexts) {
        try {
            for (int i = 0; i < pathsAndTexts.length; i += 2) {
                Path file = site.resolve(pathsAndTexts[i]);
                Files.createDirectories(file.getParent());
                Files.writeString(file, pathsAndTexts[i + 1]);
            }
            return site;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
