package dev.glossator.search;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.url.Address;
import dev.glossator.search.SearchResults.Hit;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Answers a query from the index. {@code engine.js} mirrors this. */
final class Searcher {
    private final SearchIndex index;

    Searcher(SearchIndex index) {
        this.index = index;
    }

    SearchResults search(String query, int limit) throws IOException {
        QueryWordTerms terms =
                new QueryWordTerms(index.vocabulary(), index.site().lexicons().values());
        QueryPlan plan =
                QueryPlan.of(QueryText.parse(query), terms, index.site().names());
        List<Hit> definitions = plan.definitions().stream()
                .map(GlossaryNames.NamedEntry::source)
                .map(term ->
                        new Hit(true, term.address(), term.title(), "", term.brief(), List.of(), List.of(), List.of()))
                .toList();
        Set<Address> defined = definitions.stream().map(Hit::address).collect(toSet());
        PageRanking ranking = new PageRanking(index, plan);
        List<PageRanking.RankedPage> pages = ranking.ranked().stream()
                .filter(found -> !defined.contains(page(found).address()))
                .toList();
        WordPatterns patterns = new WordPatterns(plan, ranking::weight);
        Stream<Hit> best = pages.stream().limit(limit).map(found -> hit(found, patterns, defined));
        return new SearchResults(
                definitions.size() + pages.size(),
                Stream.concat(definitions.stream(), best).limit(limit).toList());
    }

    private SearchPage page(PageRanking.RankedPage found) {
        return index.pages().get(found.document());
    }

    private Hit hit(PageRanking.RankedPage found, WordPatterns patterns, Set<Address> defined) {
        SearchPage page = page(found);
        AnalysedWords lexicon = index.site().lexicon(page.lang());
        List<Integer> best = BestSections.of(page, patterns, lexicon, defined);
        SearchPage.Section section = page.sections().get(best.get(0));
        // A heading with no text of its own introduces what follows it.
        String text = page.sections().stream()
                .skip(best.get(0))
                .map(SearchPage.Section::text)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        return new Hit(
                false,
                page.address().at(section.id()),
                page.title(),
                section.heading(),
                Snippets.of(text, patterns, lexicon),
                page.about().trail(),
                found.missing(),
                best.stream()
                        .skip(1)
                        .map(page.sections()::get)
                        .map(other ->
                                new SearchResults.OtherSection(page.address().at(other.id()), other.heading()))
                        .toList());
    }
}
