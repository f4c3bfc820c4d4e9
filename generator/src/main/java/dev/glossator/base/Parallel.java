package dev.glossator.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works through a list on all cores, each of which takes the next item when it is free. A parallel stream deals out a
 * few large shares instead, and leaves cores idle while the last share is worked through.
 */
public final class Parallel {
    private Parallel() {}

    /** Gives the results in the order of the items. */
    public static <T, R> List<R> map(Collection<T> items, Function<? super T, R> work) {
        List<T> waiting = List.copyOf(items);
        return times(waiting.size(), i -> work.apply(waiting.get(i)));
    }

    /** Does the same for the numbers from 0 to below a count. */
    public static <R> List<R> times(int count, IntFunction<R> work) {
        List<R> results = new ArrayList<>(Collections.nCopies(count, null));
        AtomicInteger next = new AtomicInteger();
        int workers = Math.min(count, ForkJoinPool.getCommonPoolParallelism() + 1);
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        IntStream.range(0, workers).parallel().forEach(worker -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    results.set(i, work.apply(i));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(count);
            }
        });
        // A failure is thrown only now, so that no work goes on while the caller clears up.
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        return Collections.unmodifiableList(results);
    }

    public static <T> void forEach(Collection<T> items, Consumer<? super T> work) {
        map(items, item -> {
            work.accept(item);
            return item;
        });
    }
}
