package dev.glossator.site.page;

import dev.glossator.base.html.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Gives the links and images that name their target, as wiki links do, an ordinary address. */
final class NamedLinks {
    private NamedLinks() {}

    /** @param addresses gives the address that a name stands for */
    static void resolve(Element content, Function<String, Optional<String>> addresses) {
        List<Element> named = new ArrayList<>();
        content.forEach(element -> {
            if (element.attributesSize() > 0 && isNamed(element)) {
                named.add(element);
            }
        });
        for (Element element : named) {
            String name = element.attr(attributeOf(element)).replaceFirst("^" + Markup.BY_NAME, "");
            Optional<String> address = addresses.apply(name);
            if (address.isEmpty() && element.hasAttr(Markup.UNLESS_FOUND)) {
                element.replaceWith(new TextNode(element.attr(Markup.UNLESS_FOUND)));
            } else {
                element.attr(attributeOf(element), address.orElse(name)).removeAttr(Markup.UNLESS_FOUND);
            }
        }
    }

    private static boolean isNamed(Element element) {
        String url = element.attr(attributeOf(element));
        return url.startsWith(Markup.BY_NAME) || (url.startsWith(Markup.TERM) && element.hasAttr(Markup.UNLESS_FOUND));
    }

    private static String attributeOf(Element element) {
        return element.nameIs("img") ? "src" : "href";
    }
}
