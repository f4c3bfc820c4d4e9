package dev.glossator.page;

import dev.glossator.config.ListConfig;
import dev.glossator.html.Markup;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** Puts a code block that has a title into a figure, with the title above it. */
final class Listings {
    private Listings() {}

    static Optional<Captioned> convert(Element pre) {
        if (!pre.hasAttr(Markup.CODE_TITLE)) {
            return Optional.empty();
        }
        List<Element> anchors = Captioned.anchorsBefore(pre);
        Element figure = new Element("figure").addClass("code-block");
        Element caption = Captioned.generated("figcaption", pre.attr(Markup.CODE_TITLE));
        pre.before(figure);
        figure.appendChild(caption).appendChild(pre.removeAttr(Markup.CODE_TITLE));
        if (!pre.id().isEmpty()) {
            figure.id(pre.id());
            pre.removeAttr("id");
        }
        return Optional.of(new Captioned(ListConfig.LISTING, figure, caption, "", anchors, Optional.empty()));
    }
}
