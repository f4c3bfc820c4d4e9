package dev.glossator.index;

import dev.glossator.diagnostic.Checked;
import dev.glossator.diagnostic.Problems;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The last result of a step, which is run again only for other inputs. */
final class Remembered<T> {
    private List<?> inputs = List.of();
    private @Nullable Checked<T> result;

    /** @param now all that the result depends on */
    T get(List<?> now, Problems problems, Function<Problems, T> step) {
        if (result == null || !inputs.equals(now)) {
            result = Checked.run(step);
        }
        inputs = now;
        return result.reportTo(problems);
    }
}
