package dev.glossator.site.checks;

import dev.glossator.glossary.Entry;
import dev.glossator.glossary.linking.Fate;
import dev.glossator.glossary.linking.Linker;
import dev.glossator.glossary.linking.Mention;
import dev.glossator.glossary.linking.TermMatcher;
import dev.glossator.glossary.linking.TermMatchers;
import dev.glossator.site.page.LinkablePage;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds names that entries are not to be called by. They are found as terms are, plurals and all. */
final class UnwantedNames {
    private final TermMatchers matchers;
    private final boolean areAny;

    UnwantedNames(List<Entry> entries, Function<Entry, List<String>> unwanted) {
        this.areAny = entries.stream().anyMatch(entry -> !unwanted.apply(entry).isEmpty());
        // With every proper name, so that "master branch" is not taken for "master" where it is a term of its own.
        this.matchers = new TermMatchers(
                areAny
                        ? entries.stream()
                                .map(entry -> entry.withVariations(unwanted.apply(entry)))
                                .toList()
                        : List.of());
    }

    /** Gives the mentions by any name. What the site skips is mostly quotation, whose words are not the author's to change. */
    List<Mention> in(LinkablePage page) {
        if (!areAny) {
            return List.of();
        }
        TermMatcher matcher = matchers.matcher(page.lang(), page.file().path(), page.linking(), List.of());
        return new Linker(matcher, page.linking(), page.address())
                .decide(page.runsAsWritten(), link -> Optional.empty()).stream()
                        .filter(mention -> mention.fate().isUse() && mention.fate() != Fate.SKIPPED)
                        .toList();
    }
}
