package dev.glossator.tools.serve;

import java.time.Duration;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;

/** Builds the latest site's search index once edits pause, on one core, so that it never delays a page. */
final class IdleSearchIndexer implements AutoCloseable {
    private static final Duration PAUSE = Duration.ofSeconds(2);

    // Parallel streams stay in the pool that they are started from.
    private final ForkJoinPool oneCore = new ForkJoinPool(1);

    IdleSearchIndexer(StateBroadcast broadcast, BooleanSupplier isRebuilding) {
        oneCore.execute(() -> follow(broadcast, isRebuilding));
    }

    private static void follow(StateBroadcast broadcast, BooleanSupplier isRebuilding) {
        try {
            PreviewState known = broadcast.current();
            while (!Thread.currentThread().isInterrupted()) {
                PreviewState next = broadcast.awaitChange(known, PAUSE);
                if (next.equals(known) && !isRebuilding.getAsBoolean()) {
                    known.site().ifPresent(ServedSite::prepareSearch);
                }
                known = next;
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        oneCore.shutdownNow();
    }
}
