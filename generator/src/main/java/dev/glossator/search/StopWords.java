package dev.glossator.search;

import java.util.Locale;
import java.util.Set;

/** The words of a language that say little, such as "the", by Lucene's lists. */
public final class StopWords {
    private final Set<String> words;

    private StopWords(Set<String> words) {
        this.words = words;
    }

    public static StopWords of(Locale lang) {
        try (LanguageAnalyzer analyzer = LanguageAnalyzer.of(lang.getLanguage())) {
            return new StopWords(Set.copyOf(analyzer.stopWords()));
        }
    }

    public boolean contains(String word) {
        return words.contains(Spelling.fold(word));
    }
}
