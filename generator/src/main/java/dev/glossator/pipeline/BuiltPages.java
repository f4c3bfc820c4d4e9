package dev.glossator.pipeline;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.WithProblems;
import dev.glossator.site.index.BookSummary;
import dev.glossator.site.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The jobs of one reading of a site, with what each gave.
 *
 * @param summary the one that the jobs were listed with
 */
record BuiltPages(List<PageJobs.Job> jobs, Optional<BookSummary> summary, List<WithProblems<Optional<Page>>> results) {
    static final BuiltPages NONE = new BuiltPages(List.of(), Optional.empty(), List.of());

    /** Gives what the same job gave here, for an index into the jobs of a later reading. */
    @SuppressWarnings("ReferenceEquality") // The same list needs no keys, which are slow to compare.
    IntFunction<Optional<WithProblems<Optional<Page>>>> resultsOf(List<PageJobs.Job> later) {
        if (later == jobs) {
            return i -> Optional.of(results.get(i));
        }
        Map<PageJobs.Key, WithProblems<Optional<Page>>> byKey = new HashMap<>();
        for (int i = 0; i < jobs.size(); i++) {
            byKey.put(jobs.get(i).key(), results.get(i));
        }
        return i -> Optional.ofNullable(
                byKey.isEmpty() ? null : byKey.get(later.get(i).key()));
    }

    List<Page> reportTo(Problems problems) {
        List<Page> pages = new ArrayList<>(results.size());
        WithProblems.reportAll(results, problems).forEach(page -> page.ifPresent(pages::add));
        return pages;
    }
}
