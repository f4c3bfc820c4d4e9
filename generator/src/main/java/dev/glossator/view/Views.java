package dev.glossator.view;

import dev.glossator.config.SiteConfig;
import dev.glossator.glossary.Entry;
import dev.glossator.index.GeneratedPage;
import dev.glossator.index.SiteIndex;
import dev.glossator.language.Messages;
import dev.glossator.page.Body;
import dev.glossator.page.Page;
import dev.glossator.url.Address;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the template model of any page. Safe for any number of threads. */
public final class Views {
    /** The file that static hosts show for an address that has none. */
    public static final String NOT_FOUND_FILE = "404.html";

    private final SiteIndex index;
    private final Messages messages;
    private final Fragments fragments;
    private final SiteView site;

    public Views(SiteIndex index, Messages messages, Fragments fragments) {
        SiteConfig config = index.facts().config();
        this.index = index;
        this.messages = messages;
        this.fragments = fragments;
        this.site = new SiteView(
                index.title(),
                config.description(),
                config.url().orElse(null),
                config.lang().toLanguageTag(),
                config.search());
    }

    public View of(Page page) {
        Vantage from = vantage(page.address());
        return switch (kindOf(page)) {
            case TERM -> written(page, PageKind.TERM, TermViews.of(((Page.TermPage) page.role()).entry(), page, from));
            case GLOSSARY ->
                written(page, PageKind.GLOSSARY, GlossaryViews.of(((Page.GlossaryHome) page.role()).glossary(), from));
            default -> written(page, PageKind.PAGE, null);
        };
    }

    public View of(GeneratedPage page) {
        Vantage from = vantage(page.address());
        if (page instanceof GeneratedPage.Folder folder) {
            return generated(from, page.title(), PageKind.FOLDER, ListViews.of(folder, from));
        }
        if (page instanceof GeneratedPage.ItemList list) {
            return generated(from, page.title(), PageKind.LIST, ListViews.of(list, from));
        }
        if (page instanceof GeneratedPage.ReferenceList) {
            return generated(from, page.title(), PageKind.REFERENCES, ReferenceViews.ofSite(from));
        }
        if (page instanceof GeneratedPage.TermIndex termIndex) {
            return generated(from, page.title(), PageKind.TERM_INDEX, TermIndexViews.of(termIndex, from));
        }
        if (page instanceof GeneratedPage.Archive archive) {
            return generated(from, page.title(), PageKind.POSTS, BlogViews.of(archive, from));
        }
        if (page instanceof GeneratedPage.Latest latest) {
            return generated(from, page.title(), PageKind.POSTS, BlogViews.of(latest, from));
        }
        if (page instanceof GeneratedPage.Tag tag) {
            return generated(from, page.title(), PageKind.POSTS, BlogViews.of(tag, from));
        }
        if (page instanceof GeneratedPage.TagIndex tags) {
            return generated(from, page.title(), PageKind.TAGS, BlogViews.of(tags, from));
        }
        GeneratedPage.TermUses uses = (GeneratedPage.TermUses) page;
        return generated(from, page.title(), PageKind.USES, UsesViews.of(uses.entry(), uses.portion(), from));
    }

    /** The site's own 404.md, unless its relative URLs would start from the wrong folder. */
    public View notFound() {
        return index.catalog()
                .pageAtRoute("404")
                .filter(page -> site.url() != null || page.address().root().isEmpty())
                .map(page -> written(page, PageKind.NOT_FOUND, null))
                .orElseGet(() -> generated(
                        vantage(Address.of(NOT_FOUND_FILE)),
                        messages.text("notFound.title"),
                        PageKind.NOT_FOUND,
                        null));
    }

    /** The first page of each kind that the site has. */
    public Stream<View> samples() {
        Set<Object> seen = new HashSet<>();
        List<View> samples = new ArrayList<>(List.of(notFound()));
        index.pages().stream()
                .filter(page -> seen.add(kindOf(page)))
                .map(this::of)
                .forEach(samples::add);
        index.generated().stream()
                .filter(page -> seen.add(page.getClass()))
                .map(this::of)
                .forEach(samples::add);
        return samples.stream();
    }

    /**
     * Every entry in short, with URLs that lead from a file at the site's root.
     *
     * @param anchors gives the id of the element that shows an entry
     */
    public List<DefinitionView> definitions(Function<Entry, String> anchors) {
        Vantage root = vantage(Address.of(NOT_FOUND_FILE));
        return index.facts().lexicon().entries().stream()
                .map(entry -> DefinitionViews.of(entry, anchors.apply(entry), root))
                .toList();
    }

    /** Those that any page's code blocks name. */
    public List<String> codeLanguages() {
        return index.pages().stream()
                .flatMap(page -> page.codeLanguages().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static PageKind kindOf(Page page) {
        if (page.role() instanceof Page.TermPage) {
            return PageKind.TERM;
        }
        return page.role() instanceof Page.GlossaryHome
                        && page.body().parts(Body.GlossaryIndex.class).findAny().isEmpty()
                ? PageKind.GLOSSARY
                : PageKind.PAGE;
    }

    private View written(Page page, PageKind kind, @Nullable Record details) {
        Vantage from = vantage(page.address());
        return new View(
                kind,
                site,
                new PageViews(from, kind).written(page, fragments),
                new Sidebar(from).view(),
                MetaView.ofWritten(page, index),
                details);
    }

    private View generated(Vantage from, String title, PageKind kind, @Nullable Record details) {
        return new View(
                kind,
                site,
                new PageViews(from, kind).generated(title),
                new Sidebar(from).view(),
                MetaView.ofGenerated(from.page(), index),
                details);
    }

    private Vantage vantage(Address page) {
        return new Vantage(index, messages, page);
    }
}
