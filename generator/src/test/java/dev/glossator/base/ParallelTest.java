package dev.glossator.base;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private static final List<Integer> NUMBERS =
            IntStream.range(0, 1000).boxed().toList();

    @Test
    void resultsKeepTheOrderOfTheItems() {
        assertThat(Parallel.map(NUMBERS, number -> -number))
                .isEqualTo(NUMBERS.stream().map(number -> -number).toList());
        assertThat(Parallel.map(List.of(), any -> any)).isEmpty();
    }

    @Test
    void aSlowItemHoldsUpNoOther() {
        CountDownLatch others = new CountDownLatch(NUMBERS.size() - 1);

        List<Boolean> done = Parallel.map(NUMBERS, number -> {
            if (number > 0) {
                others.countDown();
                return true;
            }
            try {
                return others.await(1, MINUTES);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        });

        assertThat(done).containsOnly(true);
    }

    @Test
    void aFailureArrivesAsItWasThrown() {
        Error error = new StackOverflowError();
        RuntimeException exception = new IllegalStateException();

        assertThatThrownBy(() -> Parallel.forEach(NUMBERS, number -> {
                    throw error;
                }))
                .isSameAs(error);
        assertThatThrownBy(() -> Parallel.forEach(NUMBERS, number -> {
                    throw exception;
                }))
                .isSameAs(exception);
    }
}
