package dev.glossator;

import java.net.URI;

/** Hears what a {@linkplain Glossator#serve preview} does. Methods that are added later will have defaults. */
public interface PreviewListener {
    /**
     * The site has been built once, and is being served.
     *
     * @param url of its home page
     */
    void started(URI url);

    /**
     * A rebuild has ended.
     *
     * @param line what it did, in words that may change
     */
    default void progress(String line) {}

    /**
     * A build found a problem. The preview goes on.
     *
     * @param diagnostic the problem
     */
    default void reported(Diagnostic diagnostic) {}
}
