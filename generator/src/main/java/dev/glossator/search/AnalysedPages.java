package dev.glossator.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A site's pages as search terms, by Lucene's analyzers. Both the {@link SearchIndex} and the files that browsers search
 * are made from it.
 */
public final class AnalysedPages implements AutoCloseable {
    private final NumberedPages pages;
    private final TermNumbers terms = new TermNumbers();
    private final SortedMap<String, AnalysedWords> lexicons = new TreeMap<>();
    private final GlossaryNames names;

    public AnalysedPages(List<SearchPage> pages, List<SearchTerm> entries) {
        LuceneLog.silence();
        this.pages = new NumberedPages(pages);
        Map<String, AnalysedWords> byPath = new HashMap<>();
        pages.forEach(page -> byPath.put(page.address().path(), lexicon(page.lang())));
        AnalysedWords main = lexicon(pages.isEmpty() ? "" : pages.get(0).lang());
        names = new GlossaryNames(
                entries, entry -> byPath.getOrDefault(entry.address().path(), main));
    }

    /** Analyses a page, on any thread. */
    public PageFields analyse(SearchPage page) {
        return new PageFields(page, lexicon(page.lang()), names, terms);
    }

    public NumberedPages pages() {
        return pages;
    }

    public TermNumbers terms() {
        return terms;
    }

    /** The keys are language codes. */
    public SortedMap<String, AnalysedWords> lexicons() {
        return lexicons;
    }

    public GlossaryNames names() {
        return names;
    }

    AnalysedWords lexicon(String tag) {
        return lexicons.computeIfAbsent(
                LanguageAnalyzer.code(tag), code -> new AnalysedWords(LanguageAnalyzer.of(code), terms));
    }

    @Override
    public void close() {
        lexicons.values().forEach(lexicon -> lexicon.analyzer().close());
    }
}
