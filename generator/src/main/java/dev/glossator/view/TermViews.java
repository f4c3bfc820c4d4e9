package dev.glossator.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import dev.glossator.glossary.Name;
import dev.glossator.index.Backlinks;
import dev.glossator.index.GeneratedPage;
import dev.glossator.index.IndexName;
import dev.glossator.index.ListPages;
import dev.glossator.index.Relations;
import dev.glossator.index.SiteIndex;
import dev.glossator.language.Alphabet;
import dev.glossator.language.Messages;
import dev.glossator.link.TermMarkup;
import dev.glossator.page.Brief;
import dev.glossator.page.Page;
import dev.glossator.page.Use;
import dev.glossator.url.Address;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The views of entries, as seen from one page. */
final class TermViews {
    private final SiteIndex index;
    private final Address from;
    private final Urls urls;
    private final Messages messages;

    TermViews(SiteIndex index, Address from, Messages messages) {
        this.index = index;
        this.from = from;
        this.urls = new Urls(index.resolver(), from);
        this.messages = messages;
    }

    List<DefinitionView> definitions(Page page) {
        return IntStream.range(0, page.definitions().size())
                .mapToObj(i -> {
                    String key = page.definitions().get(i).key();
                    return definition(
                            TermMarkup.definitionId(i),
                            page.ownBriefs().containsKey(key) ? page.ownBriefs().get(key) : brief(key));
                })
                .toList();
    }

    /** @param idPrefix keeps the ids apart from a page's own; empty on the glossary's own page */
    GlossaryView glossary(List<Entry> entries, String idPrefix) {
        List<LetterLink> bar = new ArrayList<>();
        List<GlossaryView.Letter> letters = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Alphabet.Letter<IndexName> letter : IndexName.index(entries, index.alphabet())) {
            // No entry's id has a colon, so "Letter A" may be a term.
            String id = idPrefix + "letter:" + letter.id();
            bar.add(new LetterLink(
                    letter.label(),
                    letter.items().isEmpty() ? null : from.at(id).hash(),
                    false));
            if (!letter.items().isEmpty()) {
                letters.add(new GlossaryView.Letter(
                        letter.label(),
                        id,
                        letter.items().stream()
                                .map(name -> card(name, idPrefix, ids))
                                .toList()));
            }
        }
        return new GlossaryView(entries.size(), bar, letters);
    }

    private GlossaryView.Card card(IndexName name, String idPrefix, Set<String> ids) {
        Entry entry = name.entry();
        if (name.isCrossReference()) {
            return new GlossaryView.Card(name.text(), null, link(entry));
        }
        String id = idPrefix + (ids.add(entry.id()) ? entry.id() : entry.key());
        return new GlossaryView.Card(name.text(), definition(id, brief(entry.key())), null);
    }

    TermView term(Entry entry) {
        List<TermView.Names> names = new ArrayList<>();
        otherNames(entry)
                .collect(groupingBy(
                        DefinitionView.Chip::kind,
                        LinkedHashMap::new,
                        Collectors.mapping(DefinitionView.Chip::text, Collectors.toList())))
                .forEach((kind, texts) -> names.add(new TermView.Names(kind, texts)));
        Address glossary = index.facts()
                .config()
                .urls()
                .address(index.facts().textOf(entry.glossary()).route());
        return new TermView(
                entry.id(),
                new Link(glossaryTitle(entry), glossary.at(entry.id()).from(from)),
                names,
                entry.attributes().tags(),
                entry.attributes()
                        .uri()
                        .filter(uri -> uri.matches("(?i)https?://\\S+"))
                        .orElse(null),
                relations(entry),
                uses(entry, 0));
    }

    private List<TermView.RelationGroup> relations(Entry entry) {
        Map<TermView.RelationGroup, List<Link>> groups = new LinkedHashMap<>();
        index.relations().of(entry).stream()
                .sorted(Comparator.comparing(
                                (Relations.Relation relation) -> relation.type().isEmpty())
                        .thenComparing(Relations.Relation::incoming))
                .forEach(relation -> groups.computeIfAbsent(
                                new TermView.RelationGroup(relation.type(), relation.incoming(), List.of()),
                                any -> new ArrayList<>())
                        .add(link(index.facts().lexicon().get(relation.other()))));
        return groups.entrySet().stream()
                .map(group -> new TermView.RelationGroup(
                        group.getKey().type(), group.getKey().incoming(), group.getValue()))
                .toList();
    }

    UsesView uses(Entry entry, int portion) {
        List<Backlinks.Backlink> all = index.backlinks().of(entry);
        List<List<Backlinks.Backlink>> portions = index.backlinks().portions(entry);
        List<UsesView.InPage> pages = byPage(portions.get(portion)).stream()
                .map(inPage -> new UsesView.InPage(
                        inPage.get(0).page().title(),
                        inPage.get(0).address().from(from),
                        inPage.stream().map(this::section).toList()))
                .toList();
        return new UsesView(
                link(entry),
                all.stream().mapToInt(backlink -> backlink.use().mentions()).sum(),
                byPage(all).size(),
                pages,
                portion + 1,
                portions.size(),
                portion > 0 ? index.listPages().usesOf(entry, portion - 1).from(from) : null,
                portion + 1 < portions.size()
                        ? index.listPages().usesOf(entry, portion + 1).from(from)
                        : null);
    }

    private UsesView.InSection section(Backlinks.Backlink backlink) {
        Use use = backlink.use();
        Use.Snippet snippet = use.snippet();
        return new UsesView.InSection(
                use.section(),
                backlink.address().from(from),
                use.mentions(),
                snippet.before(),
                snippet.mention(),
                snippet.after());
    }

    TermIndexView termIndex(GeneratedPage.TermIndex page) {
        return new TermIndexView(
                page.letters().stream()
                        .map(each -> new LetterLink(
                                each.letter().label(),
                                each.letter().items().isEmpty()
                                        ? null
                                        : each.address().from(from),
                                each.address().equals(from)))
                        .toList(),
                page.shown().stream()
                        .map(GeneratedPage.IndexLetter::letter)
                        .map(letter -> new TermIndexView.Letter(
                                letter.label(),
                                "letter-" + letter.id(),
                                letter.items().stream().map(this::line).toList()))
                        .toList());
    }

    private TermIndexView.Line line(IndexName name) {
        Entry entry = name.entry();
        String url = entry.address().orElseThrow().from(from);
        if (name.isCrossReference()) {
            return new TermIndexView.Line(name.text(), url, link(entry), List.of(), null);
        }
        List<Backlinks.Backlink> all = index.backlinks().of(entry);
        int shown = Math.min(all.size(), ListPages.SECTIONS_PER_TERM);
        List<TermIndexView.InPage> pages = byPage(all.subList(0, shown)).stream()
                .map(inPage -> new TermIndexView.InPage(
                        inPage.get(0).page().title(),
                        inPage.get(0).address().from(from),
                        inPage.stream()
                                .filter(backlink -> !backlink.use().section().isEmpty())
                                .map(backlink -> new Link(
                                        backlink.use().section(),
                                        backlink.address().from(from)))
                                .toList()))
                .toList();
        Link more = shown == all.size()
                ? null
                : new Link(
                        messages.text("navigation.more", all.size() - shown),
                        index.listPages().usesOf(entry, 0).from(from));
        return new TermIndexView.Line(name.text(), url, null, pages, more);
    }

    private static Collection<List<Backlinks.Backlink>> byPage(List<Backlinks.Backlink> backlinks) {
        return backlinks.stream()
                .collect(groupingBy(backlink -> backlink.page().route(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private DefinitionView definition(String id, Brief brief) {
        Entry entry = brief.entry();
        return new DefinitionView(
                id,
                entry.title(),
                link(entry).url(),
                glossaryTitle(entry),
                BodyRenderer.renderBrief(brief.text(), urls),
                urls.image(brief.picture(), brief.text().sourcePath()),
                otherNames(entry).toList(),
                entry.attributes().tags());
    }

    private static Stream<DefinitionView.Chip> otherNames(Entry entry) {
        return entry.names().stream()
                .filter(name -> name.kind() != Name.Kind.TITLE)
                .map(name -> new DefinitionView.Chip(name.text(), name.kind().id()));
    }

    private String glossaryTitle(Entry entry) {
        Glossary glossary = entry.glossary();
        return glossary.title().isEmpty() && glossary.kind() != Glossary.Kind.PAGE_LOCAL
                ? messages.text("glossary.title")
                : glossary.title();
    }

    private Brief brief(String key) {
        return requireNonNull(index.facts().briefs().get(key), key);
    }

    private Link link(Entry entry) {
        return new Link(
                entry.title(),
                entry.address().map(address -> address.from(from)).orElse(null));
    }
}
