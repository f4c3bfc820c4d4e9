package dev.glossator.diagnostic;

import java.util.Comparator;

/** Something wrong with the input, and how to mend it. */
public record Problem(Location location, Code code, String fault, String remedy, boolean isError)
        implements Comparable<Problem> {
    private static final Comparator<Problem> FILE_ORDER =
            Comparator.comparing(Problem::location).thenComparing(Problem::code).thenComparing(Problem::message);

    public Problem(Location location, Code code, String fault, String remedy) {
        this(location, code, fault, remedy, !code.isAdjustable());
    }

    public static Problem internal(Throwable failure) {
        return new Problem(
                Location.of("glossator"),
                Code.INTERNAL,
                failure.toString(),
                "this is a fault in Glossator, and -v shows where");
    }

    Problem asError(boolean error) {
        return new Problem(location, code, fault, remedy, error);
    }

    /** "error" or "warning". */
    public String severity() {
        return isError ? "error" : "warning";
    }

    public String message() {
        return fault + "; " + remedy;
    }

    /** One line, whatever the user's text in it holds. */
    @Override
    public String toString() {
        String line = location + ": " + severity() + ": " + message() + " [" + code.id() + "]";
        return line.replaceAll("\\p{Cc}", " ");
    }

    @Override
    public int compareTo(Problem other) {
        return FILE_ORDER.compare(this, other);
    }
}
