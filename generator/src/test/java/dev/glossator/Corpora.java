package dev.glossator;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Other people's documents, which are not part of this repository. */
public final class Corpora {
    private Corpora() {}

    /** Skips the calling test unless GLOSSATOR_CORPORA names the folder. */
    public static Path resolve(String name) {
        String folder = System.getenv("GLOSSATOR_CORPORA");
        assumeTrue(folder != null && !folder.isEmpty(), "GLOSSATOR_CORPORA is not set");
        return Path.of(folder, name);
    }
}
