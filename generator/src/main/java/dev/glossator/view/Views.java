package dev.glossator.view;

import dev.glossator.config.SiteConfig;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import dev.glossator.html.HtmlWriter;
import dev.glossator.index.GeneratedPage;
import dev.glossator.index.SiteIndex;
import dev.glossator.language.Language;
import dev.glossator.language.Messages;
import dev.glossator.page.Body;
import dev.glossator.page.Page;
import dev.glossator.url.Address;
import dev.glossator.url.SitePaths;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds the template model of any page. Safe for any number of threads. */
public final class Views {
    private static final int LINKING_PAGES_SHOWN = 30;
    private static final int GRANDCHILDREN_SHOWN = 8;

    private final SiteIndex index;
    private final SiteConfig config;
    private final Messages messages;
    private final Fragments fragments;
    private final SiteView site;

    public Views(SiteIndex index, Messages messages, Fragments fragments) {
        this.index = index;
        this.config = index.facts().config();
        this.messages = messages;
        this.fragments = fragments;
        this.site = new SiteView(
                index.title(),
                config.description(),
                config.url().orElse(null),
                config.lang().toLanguageTag(),
                index.facts().config().search());
    }

    public View of(Page page) {
        TermViews terms = new TermViews(index, page.address(), messages);
        if (page.role() instanceof Page.TermPage term) {
            return view(page, "term", terms, terms.term(term.entry()));
        }
        if (page.role() instanceof Page.GlossaryHome home
                && page.body().parts(Body.GlossaryIndex.class).findAny().isEmpty()) {
            return view(page, "glossary", terms, terms.glossary(entries(home.glossary()::equals), ""));
        }
        return view(page, "page", terms, null);
    }

    public View of(GeneratedPage page) {
        TermViews terms = new TermViews(index, page.address(), messages);
        if (page instanceof GeneratedPage.Folder folder) {
            return view(page, "folder", folder(folder));
        }
        if (page instanceof GeneratedPage.ItemList list) {
            return view(page, "list", list(list));
        }
        if (page instanceof GeneratedPage.TermIndex termIndex) {
            return view(page, "terms", terms.termIndex(termIndex));
        }
        GeneratedPage.TermUses uses = (GeneratedPage.TermUses) page;
        return view(page, "uses", terms.uses(uses.entry(), uses.portion()));
    }

    private View view(Page page, String kind, TermViews terms, @Nullable Record details) {
        Page.Meta meta = page.meta();
        Address address = page.address();
        PageView view = new PageView(
                kind,
                meta.title(),
                !meta.titleInBody(),
                meta.description(),
                meta.lang().toLanguageTag(),
                Language.isRightToLeft(meta.lang()),
                address.url(),
                address.root(),
                page.source().isMarkdown() ? page.source().location().file() : null,
                BodyRenderer.renderPage(page, new Urls(index.resolver(), address), hole -> fill(hole, page, terms)),
                OutlineItem.of(page),
                terms.definitions(page),
                linkedFrom(address));
        return new View(site, view, new Sidebar(index, address, messages).view(), details);
    }

    private View view(GeneratedPage page, String kind, Record details) {
        Address address = page.address();
        PageView view = new PageView(
                kind,
                page.title(),
                true,
                "",
                site.lang(),
                Language.isRightToLeft(config.lang()),
                address.url(),
                address.root(),
                null,
                "",
                List.of(),
                List.of(),
                linkedFrom(address));
        return new View(site, view, new Sidebar(index, address, messages).view(), details);
    }

    private String fill(Body.Part hole, Page page, TermViews terms) {
        if (hole instanceof Body.ItemLabel item) {
            String label = HtmlWriter.escape(
                    index.numbering().onPage(page).get(item.item()).label());
            return item.quiet()
                    ? "<span class=\"item-label\" data-label=\"" + label + "\"></span>"
                    : "<span class=\"item-label\">" + label + "</span> ";
        }
        if (hole instanceof Body.Message message) {
            return HtmlWriter.escape(messages.text(message.key()));
        }
        if (hole instanceof Body.GlossaryIndex placed) {
            return fragments.glossaryIndex(placedGlossary(placed, page, terms));
        }
        return fragments.tableOfContents(OutlineItem.of(page));
    }

    private GlossaryView placedGlossary(Body.GlossaryIndex placed, Page page, TermViews terms) {
        if (placed.path().isEmpty() && page.role() instanceof Page.GlossaryHome home) {
            return terms.glossary(entries(home.glossary()::equals), "");
        }
        Predicate<Glossary> wanted = glossary -> placed.path().isEmpty()
                ? glossary.serves(page.source().path())
                : glossary.path().equals(placed.path());
        return terms.glossary(entries(wanted), (placed.path().isEmpty() ? "glossary" : placed.path()) + ":");
    }

    private List<Entry> entries(Predicate<Glossary> wanted) {
        return index.facts().lexicon().entries().stream()
                .filter(entry -> wanted.test(entry.glossary()))
                .toList();
    }

    private PageView.LinkedFrom linkedFrom(Address address) {
        List<Page> pages = index.links().pagesLinkingTo(address);
        List<Link> shown = pages.stream()
                .limit(LINKING_PAGES_SHOWN)
                .map(page -> new Link(page.title(), page.address().from(address)))
                .toList();
        return new PageView.LinkedFrom(shown, pages.size() - shown.size());
    }

    private FolderView folder(GeneratedPage.Folder folder) {
        Address from = folder.address();
        return new FolderView(folder.children().stream()
                .map(node -> new FolderView.Child(
                        node.title(),
                        Sidebar.link(node, from).url(),
                        node.address()
                                .flatMap(address -> index.catalog().pageAtRoute(SitePaths.route(address.path())))
                                .map(page -> page.meta().description())
                                .orElse(""),
                        node.children().stream()
                                .limit(GRANDCHILDREN_SHOWN)
                                .map(child -> Sidebar.link(child, from))
                                .toList(),
                        Math.max(0, node.children().size() - GRANDCHILDREN_SHOWN)))
                .toList());
    }

    private ListView list(GeneratedPage.ItemList list) {
        Address from = list.address();
        Urls urls = new Urls(index.resolver(), from);
        return new ListView(
                list.list().cssClass(),
                index.numbering().inList(list.list()).stream()
                        .map(numbered -> new ListView.Row(
                                numbered.label(),
                                numbered.item().caption(),
                                numbered.address().from(from),
                                new Link(
                                        numbered.page().title(),
                                        numbered.page().address().from(from)),
                                numbered.item().section(),
                                urls.image(
                                        numbered.item().picture(),
                                        numbered.page().source().path())))
                        .toList());
    }
}
