package dev.glossator.render.view;

import dev.glossator.base.text.Json;
import dev.glossator.base.url.Address;
import dev.glossator.glossary.Definition;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import dev.glossator.glossary.GlossaryText;
import dev.glossator.glossary.Name;
import dev.glossator.site.index.SiteIndex;
import dev.glossator.site.page.Page;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes a term's page as a schema.org DefinedTerm, and a glossary's as a DefinedTermSet. */
final class DefinedTerms {
    private final SiteIndex index;
    private final Page page;

    DefinedTerms(SiteIndex index, Page page) {
        this.index = index;
        this.page = page;
    }

    /** Has no "&lt;", which alone could end or derail the script element around it. */
    Optional<String> json() {
        return data().map(data -> {
            Map<String, Object> document = new LinkedHashMap<>(Map.of("@context", "https://schema.org"));
            document.putAll(data);
            return Json.text(document).replace("<", "\\u003c");
        });
    }

    private Optional<Map<String, Object>> data() {
        if (page.role() instanceof Page.TermPage term) {
            GlossaryText glossary = index.terms().textOf(term.entry().glossary());
            Map<String, Object> described = described(term.entry());
            described.put("inDefinedTermSet", set(glossary));
            return Optional.of(described);
        }
        return index.terms().glossaries().stream()
                .filter(glossary -> glossary.route().equals(page.route()))
                .findFirst()
                .map(this::setWithTerms);
    }

    /** A term with a page of its own is described there, which keeps a large glossary's index small. */
    private Map<String, Object> setWithTerms(GlossaryText glossary) {
        Map<String, Object> set = set(glossary);
        set.put("inLanguage", page.meta().lang().toLanguageTag());
        set.put(
                "hasDefinedTerm",
                glossary.definitions().stream()
                        .map(Definition::entry)
                        .map(entry -> entry.glossary().kind() == Glossary.Kind.PAGES ? named(entry) : described(entry))
                        .toList());
        return set;
    }

    private Map<String, Object> set(GlossaryText glossary) {
        String title = index.pages().titleOf(glossary);
        return thing("DefinedTermSet", index.info().settings().urls().address(glossary.route()), title);
    }

    private Map<String, Object> named(Entry entry) {
        return thing("DefinedTerm", entry.address().orElseThrow(), entry.title());
    }

    private Map<String, Object> described(Entry entry) {
        Map<String, Object> term = named(entry);
        term.put("url", url(entry.address().orElseThrow()));
        term.put("termCode", entry.id());
        if (!entry.brief().isEmpty()) {
            term.put("description", entry.brief());
        }
        List<String> otherNames = entry.names().stream()
                .filter(name -> name.kind() != Name.Kind.TITLE && name.kind() != Name.Kind.VARIATION)
                .map(Name::text)
                .toList();
        if (!otherNames.isEmpty()) {
            term.put("alternateName", otherNames);
        }
        entry.attributes().uri().filter(uri -> uri.matches("https?://\\S+")).ifPresent(uri -> term.put("sameAs", uri));
        return term;
    }

    private Map<String, Object> thing(String type, Address address, String name) {
        Map<String, Object> thing = new LinkedHashMap<>();
        thing.put("@type", type);
        thing.put("@id", url(address));
        thing.put("name", name);
        return thing;
    }

    /** JSON-LD resolves a relative URL against the page's. */
    private String url(Address address) {
        return index.info().settings().urlOf(address, page.address());
    }
}
