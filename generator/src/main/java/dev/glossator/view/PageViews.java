package dev.glossator.view;

import dev.glossator.config.SiteConfig;
import dev.glossator.html.HtmlWriter;
import dev.glossator.language.Language;
import dev.glossator.page.Body;
import dev.glossator.page.Page;
import dev.glossator.source.SourceFile;
import dev.glossator.url.SitePaths;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds {@link PageView}s. */
final class PageViews {
    private static final int LINKING_PAGES_SHOWN = 30;

    private final Vantage from;
    private final PageKind kind;
    private final SiteConfig config;
    private final CitationMarks citations;

    PageViews(Vantage from, PageKind kind) {
        this.from = from;
        this.kind = kind;
        this.citations = new CitationMarks(from);
        this.config = from.index().facts().config();
    }

    PageView written(Page page, Fragments fragments) {
        Page.Meta meta = page.meta();
        String body = BodyRenderer.renderPage(page, from.urls(), hole -> fill(hole, page, fragments));
        Optional<String> source = Optional.of(page.source())
                .filter(SourceFile::isPage)
                .map(file -> file.location().file());
        return new PageView(
                kind.id(),
                meta.title(),
                !meta.titleInBody(),
                meta.description(),
                meta.lang().toLanguageTag(),
                direction(meta.lang()),
                from.page().url(),
                from.page().root(),
                base(),
                source.orElse(null),
                source.flatMap(config.theme()::editUrlOf).orElse(null),
                body,
                page.codeLanguages(),
                OutlineItem.of(page),
                DefinitionViews.markedIn(page, from),
                linkedFrom(),
                BlogViews.date(page, meta.lang()),
                BlogViews.tags(page, from),
                citations.view(),
                VisualMetaViews.of(page, citations.works(), from));
    }

    PageView generated(String title) {
        return new PageView(
                kind.id(),
                title,
                true,
                "",
                config.lang().toLanguageTag(),
                direction(config.lang()),
                from.page().url(),
                from.page().root(),
                base(),
                null,
                null,
                "",
                List.of(),
                List.of(),
                List.of(),
                linkedFrom(),
                null,
                List.of(),
                kind == PageKind.REFERENCES ? new CitationsView(List.of(), true) : null,
                null);
    }

    private static String direction(Locale lang) {
        return Language.isRightToLeft(lang) ? "rtl" : "ltr";
    }

    private @Nullable String base() {
        return config.url()
                .filter(url -> kind == PageKind.NOT_FOUND)
                .map(url -> url.replaceFirst("^https?://[^/]+", "")
                        + SitePaths.folder(from.page().url()))
                .orElse(null);
    }

    private String fill(Body.Part hole, Page page, Fragments fragments) {
        if (hole instanceof Body.ItemLabel item) {
            String label = HtmlWriter.escape(
                    from.index().numbering().onPage(page).get(item.item()).label());
            return item.quiet()
                    ? "<span class=\"item-label\" data-label=\"" + label + "\"></span>"
                    : "<span class=\"item-label\">" + label + "</span> ";
        }
        if (hole instanceof Body.Cited place) {
            return citations.inBody(place);
        }
        if (hole instanceof Body.Bibliography list) {
            return citations.list(list, page, fragments);
        }
        if (hole instanceof Body.Message message) {
            return HtmlWriter.escape(from.messages().text(message.key()));
        }
        if (hole instanceof Body.GlossaryIndex placed) {
            return fragments.glossaryIndex(
                    GlossaryViews.placedIn(page, placed, from), from.page().root());
        }
        return fragments.tableOfContents(OutlineItem.of(page), from.page().root());
    }

    private PageView.LinkedFrom linkedFrom() {
        List<Page> pages = from.index().links().pagesLinkingTo(from.page());
        List<Link> shown =
                pages.stream().limit(LINKING_PAGES_SHOWN).map(from::link).toList();
        return new PageView.LinkedFrom(shown, pages.size() - shown.size());
    }
}
