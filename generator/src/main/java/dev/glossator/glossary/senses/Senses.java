package dev.glossator.glossary.senses;

import static java.util.stream.Collectors.toSet;

import dev.glossator.glossary.Entry;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All that decides a sense and lies outside the page. It is safe for any number of threads. */
public final class Senses {
    /** This knows no entry, and so doubts nothing. */
    public static final Senses NONE = new Senses(GlossaryVocabulary.NONE, SiteHabits.NONE);

    private final GlossaryVocabulary glossary;
    private final SiteHabits usage;

    private Senses(GlossaryVocabulary glossary, SiteHabits usage) {
        this.glossary = glossary;
        this.usage = usage;
    }

    /** @param survey is asked only if there are English terms */
    public static Senses of(
            GlossaryVocabulary glossary, Supplier<List<SurveyedPage>> survey, Supplier<String> siteTitle) {
        return glossary.entries().isEmpty()
                ? NONE
                : new Senses(glossary, SiteHabits.of(glossary, survey.get(), siteTitle.get()));
    }

    public static boolean knows(Locale lang) {
        return lang.getLanguage().equals("en");
    }

    public boolean knows(Entry entry) {
        return glossary.meaningOf(entry).isPresent();
    }

    public Prevalence prevalenceOf(Entry entry) {
        return usage.prevalence().getOrDefault(entry.key(), Prevalence.ORDINARY);
    }

    GlossaryVocabulary glossary() {
        return glossary;
    }

    /** Gives nothing for a word that is not weighed. */
    Optional<SiteHabits.OfTerm> habitOf(String stem) {
        return Optional.ofNullable(usage.terms().get(stem));
    }

    double definitionWordsOf(Entry entry) {
        return usage.definitionWords().getOrDefault(entry.key(), 0.0);
    }

    /** Tells whether another state surely decides everything alike. */
    public boolean isSameAs(Senses other) {
        return glossary.equals(other.glossary) && usage.equals(other.usage);
    }

    /** Tells whether another state may decide otherwise on an entry's mentions. */
    public boolean differsOn(Entry entry, Senses other) {
        return prevalenceOf(entry) != other.prevalenceOf(entry)
                || definitionWordsOf(entry) != other.definitionWordsOf(entry)
                || !glossary.meaningOf(entry).equals(other.glossary.meaningOf(entry));
    }

    /** Gives the stems for which another state may decide otherwise, on a page whose {@link PageSenses} read them. */
    public Set<String> stemsChangedIn(Senses other) {
        Stream<String> byUsage = Stream.concat(glossary.terms().stream(), other.glossary.terms().stream())
                .filter(stem -> !habitOf(stem).equals(other.habitOf(stem)));
        return Stream.concat(byUsage, glossary.stemsChangedIn(other.glossary)).collect(toSet());
    }
}
