package dev.glossator.output;

import static java.util.Objects.requireNonNull;

import dev.glossator.config.Folders;
import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.IoFailures;
import dev.glossator.diagnostic.Location;
import dev.glossator.diagnostic.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** Writes a site into a folder. */
public final class FolderOutput implements Output {
    private final Folders folders;
    private final Problems problems;

    private interface Writing {
        void to(Path file) throws IOException;
    }

    private FolderOutput(Folders folders, Problems problems) {
        this.folders = folders;
        this.problems = problems;
    }

    /** Nothing, after reporting why, if writing there could overwrite the site's own files. */
    public static Optional<FolderOutput> open(Folders folders, Problems problems) {
        Path output = folders.output();
        if (folders.site().startsWith(output) || folders.content().startsWith(output)) {
            problems.report(
                    Location.of(output.toString()),
                    Code.OUTPUT_FOLDER,
                    "the output folder holds the site's sources",
                    "choose another, such as _site");
            return Optional.empty();
        }
        if (Files.exists(output) && !Files.isDirectory(output)) {
            problems.report(
                    Location.of(output.toString()),
                    Code.OUTPUT_FOLDER,
                    "this is a file, not a folder",
                    "choose another output folder");
            return Optional.empty();
        }
        return Optional.of(new FolderOutput(folders, problems));
    }

    @Override
    public void write(String path, byte[] content) {
        put(path, file -> Files.write(file, content));
    }

    @Override
    public void copy(String path, Path source) {
        put(path, file -> Files.copy(source, file, StandardCopyOption.REPLACE_EXISTING));
    }

    private void put(String path, Writing writing) {
        Path file = folders.output().resolve(path);
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            writing.to(file);
        } catch (IOException e) {
            problems.report(
                    folders.locate(file),
                    Code.UNWRITABLE_FILE,
                    "cannot write this file (" + IoFailures.reason(e) + ")",
                    "check the folder's permissions and free space");
        }
    }
}
