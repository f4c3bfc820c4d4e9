package dev.glossator.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;

/** Decides which terms a typed word may mean. {@code readings.js} mirrors this. */
final class QueryWordTerms {
    /** The most postings that a guess is worth, since a browser has to fetch them. */
    private static final int POSTINGS_BUDGET = 4000;

    private static final int MAX_TERMS = 5;
    private static final int MAX_COMPLETIONS = 20;
    /** A shorter start has completions in many shards. */
    private static final int SHORTEST_WITH_MANY_COMPLETIONS = 4;

    private static final int SHORTEST_WITH_TYPO = 5;

    /**
     * @param completions the terms of longer words that start with it
     * @param minor whether it says so little that a page may lack it
     */
    record Reading(String typed, AnalysedWord word, List<String> completions, boolean minor) {
        List<String> terms() {
            return Stream.concat(word.terms().stream(), completions.stream()).toList();
        }

        Reading required() {
            return new Reading(typed, word, completions, false);
        }
    }

    private final Vocabulary vocabulary;
    private final Collection<AnalysedWords> lexicons;

    QueryWordTerms(Vocabulary vocabulary, Collection<AnalysedWords> lexicons) {
        this.vocabulary = vocabulary;
        this.lexicons = lexicons;
    }

    /** Takes the word itself; failing that, another inflection, a longer word or, at last, a word one typo away. */
    Reading read(String typed, boolean unfinished, boolean quoted) {
        String form = Spelling.fold(typed);
        List<String> known = vocabulary.termsWhere(form::equals).toList();
        List<String> terms = commonest(known.isEmpty() ? stems(typed) : known.stream(), MAX_TERMS);
        boolean unspaced = WordScanner.isUnspaced(typed.codePointAt(0));
        boolean stopWord = vocabulary.stopWords().contains(form);
        boolean guess = terms.isEmpty() && !quoted && !stopWord && !unspaced;
        List<String> completions = !unspaced && (unfinished || guess)
                ? completions(
                        form,
                        terms,
                        unfinished && form.length() >= SHORTEST_WITH_MANY_COMPLETIONS ? MAX_COMPLETIONS : MAX_TERMS)
                : List.of();
        AnalysedWord word = guess && completions.isEmpty()
                ? new AnalysedWord(form, commonest(corrections(form), MAX_TERMS), true)
                : new AnalysedWord(form, terms, false);
        return new Reading(typed, word, completions, !quoted && (stopWord || hasHiragana(form)));
    }

    private Stream<String> stems(String typed) {
        return lexicons.stream().map(lexicon -> lexicon.analyzer().term(typed)).filter(vocabulary::hasTerm);
    }

    private List<String> completions(String form, List<String> terms, int limit) {
        Stream<String> longer =
                vocabulary.termsWhere(other -> other.startsWith(form)).filter(term -> !terms.contains(term));
        List<String> completions = new ArrayList<>();
        int postings = terms.stream().mapToInt(vocabulary::frequency).sum();
        for (String term : commonest(longer, limit)) {
            if (postings == 0 || postings + vocabulary.frequency(term) <= POSTINGS_BUDGET) {
                postings += vocabulary.frequency(term);
                completions.add(term);
            }
        }
        return completions;
    }

    private Stream<String> corrections(String form) {
        // A number that differs by a digit is another number.
        if (form.codePoints().anyMatch(Character::isDigit)) {
            return Stream.empty();
        }
        CharacterRunAutomaton oneTypo = new CharacterRunAutomaton(new LevenshteinAutomata(form, true).toAutomaton(1));
        return vocabulary.termsWhere(
                other -> Math.max(form.length(), other.length()) >= SHORTEST_WITH_TYPO && oneTypo.run(other));
    }

    private List<String> commonest(Stream<String> terms, int limit) {
        return terms.distinct()
                .sorted(Comparator.comparingInt(vocabulary::frequency)
                        .reversed()
                        .thenComparing(Comparator.naturalOrder()))
                .limit(limit)
                .toList();
    }

    // Hiragana spells the particles and endings of Japanese, which differ from one sentence to the next.
    private static boolean hasHiragana(String form) {
        return form.codePoints().anyMatch(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.HIRAGANA);
    }
}
