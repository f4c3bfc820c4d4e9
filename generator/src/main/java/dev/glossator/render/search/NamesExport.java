package dev.glossator.render.search;

import dev.glossator.base.url.Address;
import dev.glossator.render.search.ShardWriter.Row;
import dev.glossator.search.AnalysedPages;
import dev.glossator.search.AnalysedWord;
import dev.glossator.search.GlossaryNames.Name;
import dev.glossator.search.SearchPage;
import dev.glossator.search.SearchTerm;
import dev.glossator.search.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the glossary's names for {@code names.js}, each beside the postings of its first term. */
final class NamesExport {
    private static final int BYTES_AROUND_A_BRIEF = 200;

    /**
     * @param entry the term that stands for the entry in the index
     * @param page the number of the entry's own page, or -1 if it has none
     * @param spellings for each name of the entry, for each of its words, the forms to highlight
     */
    record StoredName(
            String entry,
            List<String> forms,
            List<String> terms,
            String title,
            String brief,
            String url,
            int page,
            List<List<List<String>>> spellings) {}

    private final AnalysedPages site;
    private final Vocabulary words;
    private final Map<Address, Integer> numbers = new HashMap<>();

    NamesExport(AnalysedPages site, Vocabulary words) {
        this.site = site;
        this.words = words;
        List<SearchPage> pages = site.pages().list();
        IntStream.range(0, pages.size())
                .forEach(i -> numbers.put(pages.get(i).address(), site.pages().number(i)));
    }

    Stream<Row<Object>> rows() {
        return site.names().byFirstTerm().entrySet().stream().map(first -> {
            List<StoredName> names = first.getValue().stream().map(this::stored).toList();
            return new Row<>(
                    first.getKey() + " n",
                    names,
                    names.stream()
                            .mapToInt(name -> name.brief().length() + BYTES_AROUND_A_BRIEF)
                            .sum());
        });
    }

    private StoredName stored(Name name) {
        SearchTerm term = name.entry().source();
        return new StoredName(
                name.entry().term(),
                name.words().stream().map(AnalysedWord::form).toList(),
                terms(name.words()),
                term.title(),
                term.brief(),
                term.address().url(),
                numbers.getOrDefault(term.address(), -1),
                name.entry().names().stream()
                        .map(other -> terms(other).stream().map(words::formsOf).toList())
                        .toList());
    }

    private static List<String> terms(List<AnalysedWord> name) {
        return name.stream().map(word -> word.terms().get(0)).toList();
    }
}
