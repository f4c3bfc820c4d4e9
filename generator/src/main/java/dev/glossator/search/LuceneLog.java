package dev.glossator.search;

import java.util.logging.Level;
import java.util.logging.Logger;

/** On newer Javas, Lucene warns that it cannot use vector instructions, which an index of text does not need. */
final class LuceneLog {
    /** Held here, since a logger that nothing refers to is collected, and its level with it. */
    private static final Logger VECTORS = Logger.getLogger("org.apache.lucene.internal.vectorization");

    private LuceneLog() {}

    static void silence() {
        VECTORS.setLevel(Level.SEVERE);
    }
}
