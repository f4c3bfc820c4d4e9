package dev.glossator.pipeline;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.url.Address;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Name;
import dev.glossator.search.AnalysedPages;
import dev.glossator.search.SearchPage;
import dev.glossator.search.SearchTerm;
import dev.glossator.site.index.LinkTarget;
import dev.glossator.site.index.SiteIndex;
import dev.glossator.site.page.Page;
import dev.glossator.site.page.SearchHints;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Gathers from a site what search indexes. */
final class SearchContent {
    private final SiteIndex site;
    private final Map<String, SortedSet<String>> linkTexts = new HashMap<>();

    private SearchContent(SiteIndex site) {
        this.site = site;
        site.pages().written().stream().filter(Page::isListed).forEach(this::gatherLinkTexts);
    }

    static AnalysedPages of(SiteIndex site) {
        SearchContent content = new SearchContent(site);
        return new AnalysedPages(content.pages(), content.terms());
    }

    private void gatherLinkTexts(Page page) {
        for (SearchHints.WordedLink link : page.searchHints().links()) {
            LinkTarget target =
                    site.links().resolver().resolve(link.url(), page.body().sourcePath(), Optional.of(page));
            if (target instanceof LinkTarget.Found found
                    && !found.address().path().equals(page.address().path())) {
                linkTexts
                        .computeIfAbsent(found.address().path(), path -> new TreeSet<>())
                        .add(link.text());
            }
        }
    }

    /** Folders and lists are found by their titles alone, unless a written page has that title. */
    private List<SearchPage> pages() {
        Stream<SearchPage> written = site.pages().written().stream()
                .filter(page -> page.isListed() && page.searchHints().boost() > 0)
                .map(page -> new SearchPage(
                        page.address(),
                        page.title(),
                        page.meta().lang().toLanguageTag(),
                        page.role() instanceof Page.TermPage term ? term.entry().key() : "",
                        page.text(),
                        about(
                                page.address(),
                                page.meta().description(),
                                page.searchHints().keywords(),
                                page.searchHints().boost())));
        Set<String> titles = site.pages().written().stream().map(Page::title).collect(toSet());
        String lang = site.info().settings().lang().toLanguageTag();
        Stream<SearchPage> generated = site.pages().generated().stream()
                .filter(page -> page.isSearchable() && !titles.contains(page.title()))
                .map(page -> new SearchPage(
                        page.address(), page.title(), lang, "", List.of(), about(page.address(), "", List.of(), 1)));
        return Stream.concat(written, generated).toList();
    }

    private SearchPage.About about(Address page, String description, List<String> keywords, double boost) {
        List<String> trail = site.pages().navigation().placeOf(page).stream()
                .flatMap(place -> place.trail().stream().limit(place.trail().size() - 1L))
                .map(step -> step.node().title())
                .toList();
        return new SearchPage.About(
                trail,
                description,
                keywords,
                List.copyOf(linkTexts.getOrDefault(page.path(), Collections.emptySortedSet())),
                boost);
    }

    /** An entry is found by its names in the other languages too, unless this language has given one to any entry. */
    private List<String> namesOf(Entry entry, Set<String> own) {
        Stream<String> foreign = site.counterparts().of(entry).values().stream()
                .flatMap(there -> there.names().stream())
                .map(Name::text)
                .filter(name -> !own.contains(name.toLowerCase(Locale.ROOT)))
                .distinct();
        return Stream.concat(entry.names().stream().map(Name::text), foreign).toList();
    }

    private List<SearchTerm> terms() {
        Set<String> own = site.counterparts().languages().isEmpty()
                ? Set.of()
                : site.terms().entries().stream()
                        .flatMap(entry -> entry.names().stream())
                        .map(name -> name.text().toLowerCase(Locale.ROOT))
                        .collect(toSet());
        return site.terms().entries().stream()
                .map(entry -> new SearchTerm(
                        entry.key(),
                        entry.title(),
                        namesOf(entry, own),
                        entry.brief(),
                        entry.address().orElseThrow()))
                .toList();
    }
}
