package dev.glossator.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Every word of a site with the terms that Lucene made of it. With it a browser needs no analyzer. */
public final class Vocabulary {
    /** A form has several terms where the site's languages stem it differently. */
    public record Word(String form, String term, int frequency) {}

    private final List<Word> words = new ArrayList<>();
    private final Map<String, List<Word>> byTerm = new HashMap<>();
    private final SortedSet<String> stopWords = new TreeSet<>();

    /**
     * @param site has analysed all of its pages
     * @param pagesHolding counts the pages for a term's number, in the field where they are most
     */
    public Vocabulary(AnalysedPages site, IntUnaryOperator pagesHolding) {
        List<Word> all = new ArrayList<>();
        for (AnalysedWords lexicon : site.lexicons().values()) {
            stopWords.addAll(lexicon.analyzer().stopWords());
            for (AnalysedWords.Entry entry : lexicon.all()) {
                all.add(new Word(entry.form(), entry.term(), rounded(pagesHolding.applyAsInt(entry.terms()[0]))));
            }
        }
        all.sort(Vocabulary::compare);
        for (Word word : all) {
            if (words.isEmpty() || compare(words.get(words.size() - 1), word) != 0) {
                words.add(word);
                byTerm.computeIfAbsent(word.term(), term -> new ArrayList<>(1)).add(word);
            }
        }
    }

    /** They are in the order of their forms, and then of their terms. */
    public List<Word> words() {
        return words;
    }

    public List<String> formsOf(String term) {
        List<String> forms = new ArrayList<>();
        for (Word word : byTerm.getOrDefault(term, List.of())) {
            forms.add(word.form());
        }
        return forms;
    }

    public SortedSet<String> stopWords() {
        return stopWords;
    }

    boolean hasTerm(String term) {
        return byTerm.containsKey(term);
    }

    /** Gives the terms of the words whose forms pass a test. */
    Stream<String> termsWhere(Predicate<String> test) {
        return words.stream().filter(word -> test.test(word.form())).map(Word::term);
    }

    /** About how many pages hold a word's term. */
    int frequency(String term) {
        List<Word> forms = byTerm.get(term);
        return forms == null ? 0 : forms.get(0).frequency();
    }

    private static int compare(Word one, Word other) {
        int byForm = one.form().compareTo(other.form());
        return byForm != 0 ? byForm : one.term().compareTo(other.term());
    }

    /** Three binary digits are enough for ranking, and a new page seldom changes them. */
    private static int rounded(int pages) {
        return pages & -Math.max(1, Integer.highestOneBit(pages) >> 2);
    }
}
