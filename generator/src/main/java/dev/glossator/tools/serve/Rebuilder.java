package dev.glossator.tools.serve;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.diagnostic.Problem;
import dev.glossator.pipeline.LiveSite;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns changed files into a new {@link PreviewState}, and says on the terminal what happened. It serves one thread at a time. */
final class Rebuilder {
    private final LiveSite live;
    private final boolean strict;
    private final StateBroadcast broadcast;
    private final Preview.Terminal terminal;
    private Set<Problem> shown = Set.of();
    private boolean failing;
    private volatile boolean running;

    Rebuilder(LiveSite live, boolean strict, StateBroadcast broadcast, Preview.Terminal terminal) {
        this.live = live;
        this.strict = strict;
        this.broadcast = broadcast;
        this.terminal = terminal;
    }

    void rebuild(Set<Path> touched) {
        long started = System.nanoTime();
        running = true;
        try {
            LiveSite.Update update = live.update(touched);
            if (failing
                    || !update.changed().isEmpty()
                    || !shown.containsAll(update.problems().inFileOrder())) {
                publish(update, started);
            }
        } catch (RuntimeException | StackOverflowError crash) {
            fail(List.of(Problem.internal(crash)));
            terminal.crash(crash);
        } finally {
            running = false;
        }
    }

    /** Any thread may ask. */
    boolean isRunning() {
        return running;
    }

    private void publish(LiveSite.Update update, long started) {
        List<Problem> problems = update.problems().inFileOrder();
        if (update.site().isEmpty() || update.problems().fail(strict)) {
            fail(problems.stream()
                    .filter(problem -> strict || problem.isError())
                    .toList());
            return;
        }
        PreviewState before = broadcast.current();
        // Edits that were made while the site was broken are not among the changed files any more.
        boolean onlyStyles = !failing && update.changed().stream().allMatch(name -> name.endsWith(".css"));
        Set<Problem> known = shown.stream().map(Rebuilder::anywhereInFile).collect(toSet());
        List<Problem> fresh = problems.stream()
                .filter(problem -> !known.contains(anywhereInFile(problem)))
                .toList();
        boolean isFirst = before.site().isEmpty();
        broadcast.publish(before.showing(new ServedSite(update.site().get()), onlyStyles, isFirst ? List.of() : fresh));
        shown = Set.copyOf(problems);
        failing = false;
        terminal.problems(fresh);
        terminal.progress(String.format(
                Locale.ROOT,
                "%s in %d ms; warnings: %d",
                isFirst ? "Built" : "Rebuilt",
                (System.nanoTime() - started) / 1_000_000,
                problems.size()));
    }

    private void fail(List<Problem> reasons) {
        PreviewState before = broadcast.current();
        if (!before.errors().equals(reasons)) {
            broadcast.publish(before.failing(reasons));
            terminal.problems(reasons);
            terminal.progress(
                    before.site().isPresent() ? "The last good site is still shown." : "Waiting for a good save.");
        }
        failing = true;
    }

    /** A warning that an edit only moved down its file is no news. */
    private static Problem anywhereInFile(Problem problem) {
        return new Problem(problem.location().atLine(0), problem.code(), problem.fault(), "");
    }
}
