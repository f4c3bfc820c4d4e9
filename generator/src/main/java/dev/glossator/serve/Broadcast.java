package dev.glossator.serve;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The current {@link State}, and a way to wait for the next. */
final class Broadcast {
    private State state = State.initial();

    synchronized State current() {
        return state;
    }

    synchronized void publish(State next) {
        state = next;
        notifyAll();
    }

    /** The first state that differs from a known one, or that one after a time. */
    synchronized State awaitChange(State known, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (state.equals(known) && System.nanoTime() < deadline) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return state;
    }
}
