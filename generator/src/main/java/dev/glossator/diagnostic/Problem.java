package dev.glossator.diagnostic;

import java.util.Comparator;

/** Something wrong with the input, and how to mend it. */
public record Problem(Location location, Code code, String fault, String remedy) implements Comparable<Problem> {
    private static final Comparator<Problem> FILE_ORDER =
            Comparator.comparing(Problem::location).thenComparing(Problem::code).thenComparing(Problem::message);

    public boolean isError() {
        return code.level() != Code.Level.WARNING;
    }

    public String message() {
        return fault + "; " + remedy;
    }

    @Override
    public int compareTo(Problem other) {
        return FILE_ORDER.compare(this, other);
    }
}
