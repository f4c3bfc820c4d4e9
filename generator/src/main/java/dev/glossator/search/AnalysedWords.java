package dev.glossator.search;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words met in one language, each analysed once. Any thread may use it. */
public final class AnalysedWords {
    /** @param terms the numbers of the word's own term, and then of its parts' */
    @SuppressWarnings("ArrayRecordComponent") // The array is read for every word of the site.
    record Entry(String form, String term, int[] terms, boolean isStopWord) {}

    private final LanguageAnalyzer analyzer;
    private final TermNumbers numbers;
    private final Set<String> stopWords;
    private final Map<String, Entry> entries = new ConcurrentHashMap<>(1 << 15);

    AnalysedWords(LanguageAnalyzer analyzer, TermNumbers numbers) {
        this.analyzer = analyzer;
        this.numbers = numbers;
        this.stopWords = new HashSet<>(analyzer.stopWords());
    }

    LanguageAnalyzer analyzer() {
        return analyzer;
    }

    Entry analyse(String word) {
        Entry entry = entries.get(word);
        if (entry == null) {
            String term = analyzer.term(word);
            String form = Spelling.fold(word);
            entry = new Entry(form, term, numbersOf(term, Spelling.parts(word)), stopWords.contains(form));
            entries.put(word, entry);
        }
        return entry;
    }

    private int[] numbersOf(String term, List<String> parts) {
        return parts.isEmpty()
                ? new int[] {numbers.of(term)}
                : Stream.concat(
                                Stream.of(term),
                                parts.stream().map(part -> analyse(part).term()))
                        .distinct()
                        .mapToInt(numbers::of)
                        .toArray();
    }

    List<AnalysedWord> words(String text) {
        return WordScanner.words(text).stream()
                .map(this::analyse)
                .map(entry -> new AnalysedWord(entry.form(), List.of(entry.term()), false))
                .toList();
    }

    List<String> termsOf(Entry word) {
        return IntStream.of(word.terms()).mapToObj(numbers::term).toList();
    }

    Collection<Entry> all() {
        return entries.values();
    }
}
