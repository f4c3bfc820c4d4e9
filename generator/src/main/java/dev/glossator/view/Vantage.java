package dev.glossator.view;

import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import dev.glossator.index.NavNode;
import dev.glossator.index.SiteIndex;
import dev.glossator.language.Messages;
import dev.glossator.page.Page;
import dev.glossator.url.Address;

/** The site as seen from one page, from which all the URLs of a view lead. */
record Vantage(SiteIndex index, Messages messages, Address page) {
    String url(Address target) {
        return target.from(page);
    }

    Urls urls() {
        return new Urls(index.resolver(), page);
    }

    Link link(Page target) {
        return new Link(target.title(), url(target.address()));
    }

    Link link(Entry entry) {
        return new Link(entry.title(), entry.address().map(this::url).orElse(null));
    }

    Link link(NavNode node) {
        return new Link(
                node.title(),
                node.address().map(this::url).or(node::externalUrl).orElse(null));
    }

    /** Empty for a page's own terms. */
    String titleOf(Glossary glossary) {
        return glossary.title().isEmpty() && glossary.kind() != Glossary.Kind.PAGE_LOCAL
                ? messages.text("glossary.title")
                : glossary.title();
    }
}
