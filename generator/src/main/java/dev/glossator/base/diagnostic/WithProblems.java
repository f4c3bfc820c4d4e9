package dev.glossator.base.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A step's result with the problems that it gave, so that reusing the one reports the other again. */
public record WithProblems<T>(T value, List<Problem> problems) {
    public static <T> WithProblems<T> run(Function<Problems, T> step) {
        Problems problems = new Problems();
        T value = step.apply(problems);
        return new WithProblems<>(value, problems.unrated());
    }

    public T reportTo(Problems all) {
        if (!problems.isEmpty()) {
            all.addAll(problems);
        }
        return value;
    }

    public static <T> List<T> reportAll(List<WithProblems<T>> results, Problems all) {
        List<T> values = new ArrayList<>(results.size());
        for (WithProblems<T> result : results) {
            values.add(result.reportTo(all));
        }
        return values;
    }
}
