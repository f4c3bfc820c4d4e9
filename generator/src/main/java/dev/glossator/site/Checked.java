package dev.glossator.site;

import dev.glossator.diagnostic.Problem;
import dev.glossator.diagnostic.Problems;
import java.util.List;
import java.util.function.Function;

/** A stage's result with the problems that it gave, so that reusing the one reports the other again. */
record Checked<T>(T value, List<Problem> problems) {
    static <T> Checked<T> run(Function<Problems, T> stage) {
        Problems problems = new Problems();
        T value = stage.apply(problems);
        return new Checked<>(value, problems.inFileOrder());
    }

    T reportTo(Problems all) {
        all.addAll(problems);
        return value;
    }
}
