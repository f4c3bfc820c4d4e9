package dev.glossator.sitetests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The folders that the tests read. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("glossator.checkout", ".."))
            .toAbsolutePath()
            .normalize();
    static final Path EXAMPLE = ROOT.resolve("content-example");

    private Checkout() {}

    /** Other people's documents. Skips the calling test unless GLOSSATOR_CORPORA names their folder. */
    static Path corpus(String name) {
        String folder = System.getenv("GLOSSATOR_CORPORA");
        assumeTrue(folder != null && !folder.isEmpty(), "GLOSSATOR_CORPORA is not set");
        return Path.of(folder, name);
    }
}
