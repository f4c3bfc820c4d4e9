package dev.glossator.search;

import dev.glossator.search.QueryPlan.QueryPart;
import dev.glossator.search.QueryWordTerms.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds a query's words, their pairs, its phrases and its entries' other names in a text. {@code patterns.js} mirrors this. */
final class WordPatterns {
    /** @param words words in a row, each as the terms that may stand for it */
    record WordPattern(List<List<String>> words, double weight) {}

    /** @param pattern an index into {@link #list} */
    record Found(int start, int pattern) {}

    private final List<WordPattern> patterns = new ArrayList<>();

    WordPatterns(QueryPlan plan, ToDoubleFunction<Reading> weight) {
        Reading previous = null;
        for (QueryPart part : plan.parts()) {
            double whole = PageRanking.sum(part.readings().stream().mapToDouble(weight));
            if (part.quoted()) {
                patterns.add(new WordPattern(
                        part.readings().stream().map(Reading::terms).toList(), whole));
                previous = null;
                continue;
            }
            for (Reading word : part.readings()) {
                if (!word.minor()) {
                    patterns.add(new WordPattern(List.of(word.terms()), weight.applyAsDouble(word)));
                }
                if (!word.minor() && previous != null) {
                    patterns.add(new WordPattern(
                            List.of(previous.terms(), word.terms()),
                            Math.min(weight.applyAsDouble(previous), weight.applyAsDouble(word))));
                }
                previous = word;
            }
            part.entries().stream()
                    .filter(entry -> part.isRequired())
                    .flatMap(entry -> entry.names().stream())
                    .forEach(name -> patterns.add(new WordPattern(
                            name.stream().map(AnalysedWord::terms).toList(), whole)));
        }
    }

    List<WordPattern> list() {
        return patterns;
    }

    List<Found> in(String text, AnalysedWords lexicon) {
        List<Integer> starts = new ArrayList<>();
        List<List<String>> terms = new ArrayList<>();
        for (WordScanner scanner = new WordScanner(text); scanner.next(); ) {
            starts.add(scanner.start());
            terms.add(lexicon.termsOf(lexicon.analyse(scanner.word())));
        }
        List<Found> found = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            for (int pattern = 0; pattern < patterns.size(); pattern++) {
                if (standsAt(patterns.get(pattern).words(), terms, i)) {
                    found.add(new Found(starts.get(i), pattern));
                }
            }
        }
        return found;
    }

    private static boolean standsAt(List<List<String>> words, List<List<String>> text, int start) {
        for (int i = 0; i < words.size(); i++) {
            if (start + i == text.size() || Collections.disjoint(words.get(i), text.get(start + i))) {
                return false;
            }
        }
        return true;
    }
}
