package dev.glossator.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Collects problems from any thread. The same problem reported twice counts once. */
public final class Problems {
    private final Set<Problem> found = ConcurrentHashMap.newKeySet();

    public void report(Location location, Code code, String fault, String remedy) {
        found.add(new Problem(location, code, fault, remedy));
    }

    public void addAll(Collection<Problem> others) {
        found.addAll(others);
    }

    public boolean hasErrors() {
        return found.stream().anyMatch(Problem::isError);
    }

    /** @param strict whether warnings fail a run too */
    public boolean fail(boolean strict) {
        return strict ? !found.isEmpty() : hasErrors();
    }

    public List<Problem> inFileOrder() {
        return found.stream().sorted().toList();
    }
}
