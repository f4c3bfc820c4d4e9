package dev.glossator.sitetests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** Reduces a folder to a value that is equal for equal content, and short when it is printed. */
final class FolderDigest {

    private FolderDigest() {}

    /** A hash of each file, by its path. Folders are listed too. */
    static Map<String, String> of(Path root) throws IOException {
        Map<String, String> digest = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.skip(1).toList()) {
                digest.put(
                        root.relativize(path).toString(),
                        Files.isDirectory(path)
                                ? "folder"
                                : UUID.nameUUIDFromBytes(Files.readAllBytes(path))
                                        .toString());
            }
        }
        return digest;
    }
}
