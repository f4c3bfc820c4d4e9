package dev.glossator.site.index;

import dev.glossator.base.url.Address;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import dev.glossator.site.page.Page;

/** The site as seen from one page, from which all the URLs of a view lead. */
public record CurrentPage(SiteIndex index, PartialRenderer theme, Address page) {
    public SiteInfo info() {
        return index.info();
    }

    public SitePages pages() {
        return index.pages();
    }

    public SiteTerms terms() {
        return index.terms();
    }

    public String url(Address target) {
        return target.from(page);
    }

    public String text(String key, Object... arguments) {
        return theme.text(key, arguments);
    }

    public String draw(String partial, String variable, Object value) {
        return theme.draw(partial, variable, value, page.root());
    }

    public Link link(Page target) {
        return new Link(target.title(), url(target.address()));
    }

    public Link link(Entry entry) {
        return new Link(entry.title(), entry.address().map(this::url).orElse(null));
    }

    public Link link(NavNode node) {
        return new Link(
                node.title(),
                node.address().isPresent()
                        ? url(node.address().get())
                        : node.externalUrl().orElse(null));
    }

    /** The title is empty for a page's own terms. */
    public String titleOf(Glossary glossary) {
        return glossary.title().isEmpty() && glossary.kind() != Glossary.Kind.PAGE_LOCAL
                ? text("glossary.title")
                : glossary.title();
    }
}
