package dev.glossator.glossary.senses;

import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Name;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How a site as a whole uses its terms. The figures are coarse, so that few edits change them.
 *
 * @param terms by stem, for the everyday words; empty for a site that is too small, or too unlike other manuals, to tell
 * @param definitionWords by entry key, the site's {@link #definitionDensity}; empty for such a site too
 * @param prevalence by entry key, for those that are not ordinary
 */
record SiteHabits(Map<String, OfTerm> terms, Map<String, Double> definitionWords, Map<String, Prevalence> prevalence) {
    static final SiteHabits NONE = new SiteHabits(Map.of(), Map.of(), Map.of());

    private static final int FEWEST_WORDS = 3000;
    private static final int FEWEST_PAGES = 20;
    /** Software manuals share a quarter or more of their words with the table, and a sailing guide an eighth. */
    private static final double LEAST_LIKENESS = 0.2;
    /** This keeps a few mentions of a rare word from making a large ratio. */
    private static final double RARE = 1e-4;

    private static final double HIGHEST_PROMINENCE = 3.5;

    /**
     * @param prominence the logarithm of how much more this site uses the word than manuals in general
     * @param otherTerms the site's {@link #termDensity}
     */
    record OfTerm(double prominence, double otherTerms) {}

    static SiteHabits of(GlossaryVocabulary glossary, List<SurveyedPage> pages, String title) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Integer> pagesWith = new HashMap<>();
        pages.forEach(page -> page.counts().forEach((stem, count) -> {
            counts.merge(stem, count, Integer::sum);
            pagesWith.merge(stem, 1, Integer::sum);
        }));
        double total = counts.values().stream().mapToInt(count -> count).sum();
        boolean isComparable = total >= FEWEST_WORDS && likeness(counts, total) >= LEAST_LIKENESS;
        Map<String, Prevalence> prevalence = new HashMap<>();
        if (pages.size() >= FEWEST_PAGES) {
            List<String> titleStems = Word.stemsOf(title);
            glossary.entries()
                    .forEach(entry -> prevalence.put(entry.key(), prevalence(entry, pages, pagesWith, titleStems)));
            prevalence.values().removeIf(Prevalence.ORDINARY::equals);
        }
        return isComparable
                ? new SiteHabits(ofTerms(glossary, counts, total), definitionWords(glossary, counts, total), prevalence)
                : new SiteHabits(Map.of(), Map.of(), prevalence);
    }

    private static Map<String, OfTerm> ofTerms(GlossaryVocabulary glossary, Map<String, Integer> counts, double total) {
        int termWords = glossary.terms().stream()
                .mapToInt(stem -> counts.getOrDefault(stem, 0))
                .sum();
        Map<String, OfTerm> habits = new HashMap<>();
        for (String stem : glossary.terms()) {
            if (EverydayWords.contains(stem)) {
                int count = counts.getOrDefault(stem, 0);
                habits.put(
                        stem,
                        new OfTerm(
                                coarse(prominence(stem, count / total)),
                                coarse(termDensity(termWords - count, total))));
            }
        }
        return habits;
    }

    private static Map<String, Double> definitionWords(
            GlossaryVocabulary glossary, Map<String, Integer> counts, double total) {
        Map<String, Double> densities = new HashMap<>();
        for (Entry entry : glossary.entries()) {
            // A figure for an entry that is never weighed would only make a preview relink its pages.
            if (entry.names().stream().map(Name::text).anyMatch(PageSenses::canMistake)) {
                double weight = glossary.meaningOf(entry).orElseThrow().weightIn(counts);
                densities.put(entry.key(), coarse(definitionDensity(weight, total)));
            }
        }
        return densities;
    }

    /** Gives the logarithm of the share of a text's words that are terms. The added words steady it for a short text. */
    static double termDensity(int termWords, double words) {
        return StrictMath.log((termWords + 2) / (words + 50));
    }

    /** Gives the same for a definition's {@link Meaning#weightIn weight} in a text. */
    static double definitionDensity(double weight, double words) {
        return StrictMath.log(weight / (words + 50) + 0.01);
    }

    private static double coarse(double logarithm) {
        return Math.round(4 * logarithm) / 4.0;
    }

    /** Gives the share of a site's words that a typical manual has as often. */
    private static double likeness(Map<String, Integer> counts, double total) {
        return counts.entrySet().stream()
                .mapToDouble(word -> Math.min(word.getValue() / total, EverydayWords.rate(word.getKey())))
                .sum();
    }

    private static double prominence(String stem, double rate) {
        return Math.min(HIGHEST_PROMINENCE, StrictMath.log((rate + RARE) / (EverydayWords.rate(stem) + RARE)));
    }

    private static Prevalence prevalence(
            Entry entry, List<SurveyedPage> pages, Map<String, Integer> pagesWith, List<String> title) {
        Prevalence found = Prevalence.ORDINARY;
        for (Name name : entry.names()) {
            List<Word> words = Word.allIn(name.text());
            List<String> stems = words.stream().map(Word::stem).toList();
            // The counts rule out nearly every name without a search of the pages.
            boolean isOnMost = words.stream().anyMatch(Word::isContent)
                    && words.stream()
                            .filter(Word::isContent)
                            .allMatch(word -> 2 * pagesWith.getOrDefault(word.stem(), 0) > pages.size())
                    && 2 * pages.stream().filter(page -> page.has(stems)).count() > pages.size();
            if (stems.equals(title) || (isOnMost && Collections.indexOfSubList(title, stems) >= 0)) {
                return Prevalence.SITE_NAME;
            }
            found = isOnMost ? Prevalence.ON_MOST_PAGES : found;
        }
        return found;
    }
}
