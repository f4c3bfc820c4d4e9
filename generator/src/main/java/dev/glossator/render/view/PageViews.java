package dev.glossator.render.view;

import dev.glossator.base.html.HtmlWriter;
import dev.glossator.base.language.Language;
import dev.glossator.base.url.SitePaths;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.settings.SiteSettings;
import dev.glossator.site.index.CurrentPage;
import dev.glossator.site.index.Feature;
import dev.glossator.site.index.Link;
import dev.glossator.site.page.Body;
import dev.glossator.site.page.Page;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the variables {@code page} and {@code meta} of one page. */
final class PageViews {
    private static final int LINKING_PAGES_SHOWN = 30;

    private final CurrentPage from;
    private final PageKind kind;
    private final Optional<Page> page;
    private final List<Feature.Visit> features;
    private final String body;
    private final Map<String, @Nullable Object> addedToPage = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> addedToMeta = new LinkedHashMap<>();

    /** @param page empty for a generated one */
    PageViews(CurrentPage from, PageKind kind, Optional<Page> page) {
        this.from = from;
        this.kind = kind;
        this.page = page;
        this.features = BodyRenderer.visits(page, from);
        this.body = page.map(written ->
                        BodyRenderer.renderPage(written, new ResolvedUrls(from), hole -> fill(hole, written)))
                .orElse("");
        features.forEach(feature -> feature.addAttributes(addedToPage, addedToMeta));
        new LanguageViews(from, kind, page).addAttributes(addedToPage, addedToMeta);
    }

    PageView page(String title, ThemeSettings theme) {
        Optional<Page.Meta> meta = page.map(Page::meta);
        Locale lang = meta.map(Page.Meta::lang).orElse(from.info().settings().lang());
        Optional<String> source = page.map(Page::source)
                .filter(SourceFile::isPage)
                .map(file -> file.location().file());
        return new PageView(
                kind.id(),
                title,
                !meta.map(Page.Meta::titleInBody).orElse(false),
                meta.map(Page.Meta::description).orElse(""),
                lang.toLanguageTag(),
                Language.direction(lang),
                from.page().url(),
                from.page().root(),
                base(),
                source.orElse(null),
                source.flatMap(theme::editUrlOf).orElse(null),
                body,
                page.map(Page::codeLanguages).orElse(List.of()),
                page.map(OutlineItem::of).orElse(List.of()),
                page.map(written -> DefinitionViews.markedIn(written, from)).orElse(List.of()),
                linkedFrom(),
                addedToPage);
    }

    MetaView meta() {
        return page.map(written -> MetaView.ofWritten(written, from.index(), addedToMeta))
                .orElseGet(() -> MetaView.ofGenerated(from.page(), from.index(), addedToMeta));
    }

    private @Nullable String base() {
        SiteSettings site = from.info().settings();
        return site.url().isPresent() && kind.equals(PageKind.NOT_FOUND)
                ? site.prefix() + SitePaths.folder(from.page().url())
                : null;
    }

    private String fill(Body.Part hole, Page written) {
        if (hole instanceof Body.ItemLabel item) {
            String label = HtmlWriter.escape(from.pages().numbering().label(written, item.item()));
            if (label.isEmpty()) {
                return "";
            }
            return item.quiet()
                    ? "<span class=\"item-label\" data-label=\"" + label + "\"></span>"
                    : "<span class=\"item-label\">" + label + "</span> ";
        }
        if (hole instanceof Body.Message message) {
            return HtmlWriter.escape(from.text(message.key()));
        }
        if (hole instanceof Body.GlossaryIndex placed) {
            return from.draw("glossary-index", "glossary", GlossaryViews.placedIn(written, placed, from));
        }
        return hole instanceof Body.TableOfContents
                ? from.draw("toc", "outline", OutlineItem.of(written))
                : BodyRenderer.fillBy(features, hole);
    }

    private PageView.LinkedFrom linkedFrom() {
        List<Page> pages = from.index().links().graph().pagesLinkingTo(from.page());
        List<Link> shown =
                pages.stream().limit(LINKING_PAGES_SHOWN).map(from::link).toList();
        return new PageView.LinkedFrom(shown, pages.size() - shown.size());
    }
}
