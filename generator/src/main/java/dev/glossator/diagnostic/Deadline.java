package dev.glossator.diagnostic;

import java.time.Duration;
import java.util.function.Supplier;

/** The time by which a piece of work must end, for loops that a user's input could keep going. For one thread. */
public final class Deadline {
    /** Reading the clock costs more than a step of most loops. */
    private static final int STEPS_BETWEEN_LOOKS = 16;

    private final long end;
    private final Supplier<LimitExceeded> refusal;
    private int steps;

    public Deadline(Duration allowed, Supplier<LimitExceeded> refusal) {
        this.end = System.nanoTime() + allowed.toNanos();
        this.refusal = refusal;
    }

    public static Deadline forPage(int length) {
        long seconds = InputLimits.PAGE_SECONDS + (long) InputLimits.PAGE_SECONDS_PER_MEGABYTE * (length >> 20);
        return new Deadline(
                Duration.ofSeconds(seconds),
                () -> new LimitExceeded(
                        0,
                        "reading this takes longer than the limit of " + seconds + " s",
                        "look for thousands of unclosed brackets or marks, and put them in a code block"));
    }

    public void check() {
        if (++steps % STEPS_BETWEEN_LOOKS == 0 && System.nanoTime() - end > 0) {
            throw refusal.get();
        }
    }
}
