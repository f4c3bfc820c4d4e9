package dev.glossator.text;

import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.IoFailures;
import dev.glossator.diagnostic.Location;
import dev.glossator.diagnostic.Problems;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads text as editors on any system save it. */
public final class TextFiles {
    private TextFiles() {}

    public static Optional<String> read(Path file, Location location, Problems problems) {
        return read(file, Optional.empty(), location, problems);
    }

    /**
     * The file's text with {@code \n} line ends and no byte-order mark, or nothing after reporting why.
     *
     * @param encoding what the file is in, unless it is plainly Unicode
     */
    public static Optional<String> read(Path file, Optional<Charset> encoding, Location location, Problems problems) {
        return bytes(file, location, problems)
                .map(bytes ->
                        DecodedText.of(bytes, encoding, location, problems).normalized());
    }

    /** The file as it is, or nothing after reporting why. */
    public static Optional<byte[]> bytes(Path file, Location location, Problems problems) {
        try {
            return Optional.of(Files.readAllBytes(file));
        } catch (IOException e) {
            problems.report(
                    location,
                    Code.UNREADABLE_FILE,
                    "cannot read this file (" + IoFailures.reason(e) + ")",
                    "make it readable, or list it under \"exclude\"");
            return Optional.empty();
        }
    }
}
