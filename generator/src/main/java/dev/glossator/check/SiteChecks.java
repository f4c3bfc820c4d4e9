package dev.glossator.check;

import dev.glossator.diagnostic.Problems;
import dev.glossator.index.SiteIndex;
import java.util.stream.Stream;

/** Every {@link SiteCheck}. */
public final class SiteChecks {
    private SiteChecks() {}

    public static void run(SiteIndex site, Problems problems) {
        Stream.of(
                        new UnusedTerms(),
                        new EmptyDefinitions(),
                        new CircularDefinitions(),
                        new DuplicateDefinitions(),
                        new LongBriefs(),
                        new IncompleteReferences())
                .filter(check -> problems.severities().reportsAnywhere(check.code()))
                .forEach(check -> check.run(site, problems));
    }
}
