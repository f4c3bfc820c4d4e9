package dev.glossator.tools.init;

import static java.util.Objects.requireNonNull;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * A file that a site was given to start from.
 *
 * @param isWritten false if the site already had the file, which is then kept
 */
public record NewFile(Location name, boolean isWritten) {
    /** Gives nothing after reporting why the file cannot be written. */
    static Optional<NewFile> write(Path file, Location name, byte[] content, String remedy, Problems problems) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.of(new NewFile(name, false));
        }
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            // This refuses a file that has appeared since.
            Files.write(file, content, StandardOpenOption.CREATE_NEW);
            return Optional.of(new NewFile(name, true));
        } catch (IOException e) {
            problems.cannotWrite(name, "this file", e, remedy);
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return (isWritten ? "Created " : "Kept    ") + name;
    }
}
