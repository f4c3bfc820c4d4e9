package dev.glossator.pipeline;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.url.Address;
import dev.glossator.glossary.Definition;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import dev.glossator.site.index.SiteFacts;
import dev.glossator.site.page.Body;
import dev.glossator.site.page.Brief;
import dev.glossator.site.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives a translation the original's pages that it lacks. They are not read again, so they keep the original's terms, but
 * the holes in their bodies are filled from the translation, so their links stay in it.
 */
final class BorrowedPages {
    private final LoadedGlossaries terms;
    private final Locale originalLang;
    private final Set<String> borrowedEntries;

    /** Later stages know an unchanged page by its identity. */
    private IdentityHashMap<Page, Page> known = new IdentityHashMap<>();

    /** @param terms the translation's */
    BorrowedPages(LoadedGlossaries terms, Locale originalLang) {
        this.terms = terms;
        this.originalLang = originalLang;
        this.borrowedEntries = terms.glossaries().stream()
                .flatMap(text -> text.definitions().stream())
                .filter(Definition::isBorrowed)
                .map(definition -> definition.entry().key())
                .collect(toSet());
    }

    /** Gives the translation's own pages, and then the borrowed ones. */
    List<Page> addTo(List<Page> own, SiteFacts original) {
        Set<String> routes = own.stream().map(Page::route).collect(toSet());
        Set<Address> addresses = own.stream().map(Page::address).collect(toSet());
        IdentityHashMap<Page, Page> before = known;
        known = new IdentityHashMap<>();
        List<Page> all = new ArrayList<>(own);
        for (Page page : original.pages()) {
            if (!routes.contains(page.route()) && !addresses.contains(page.address())) {
                Optional.ofNullable(before.get(page))
                        .or(() -> roleOf(page).map(role -> page.borrowed(role, bodyOf(page), briefsOf(page, original))))
                        .ifPresent(borrowed -> {
                            known.put(page, borrowed);
                            all.add(borrowed);
                        });
            }
        }
        return List.copyOf(all);
    }

    /** Gives nothing for an entry or a glossary that the translation has at another address. */
    private Optional<Page.Role> roleOf(Page page) {
        if (page.role() instanceof Page.TermPage term) {
            return Optional.of(term.entry().key())
                    .filter(borrowedEntries::contains)
                    .map(key -> new Page.TermPage(terms.lexicon().get(key)));
        }
        if (page.role() instanceof Page.GlossaryHome) {
            return terms.glossaries().stream()
                    .filter(text -> text.route().equals(page.route()))
                    .findFirst()
                    .map(text -> new Page.GlossaryHome(text.glossary()));
        }
        return Optional.of(page.role());
    }

    /** The links of terms are no holes, and an entry that a translated page lacks stays on the original's page. */
    private Body bodyOf(Page page) {
        Body body = page.body();
        for (Entry entry : page.definitions()) {
            if (entry.glossary().kind() == Glossary.Kind.IN_PLACE) {
                Address there = terms.lexicon().get(entry.key()).address().orElseThrow();
                body = body.relinked(entry.address().orElseThrow().from(page.address()), there.from(page.address()));
            }
        }
        return body;
    }

    private Map<String, Brief> briefsOf(Page page, SiteFacts original) {
        Map<String, Brief> briefs = new HashMap<>(page.ownBriefs());
        for (Entry entry : page.definitions()) {
            briefs.computeIfAbsent(entry.key(), original.briefs()::get);
        }
        briefs.replaceAll((key, brief) -> brief.borrowed(brief.entry(), originalLang));
        return Map.copyOf(briefs);
    }
}
