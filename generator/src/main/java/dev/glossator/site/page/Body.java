package dev.glossator.site.page;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.html.ConstructClasses;
import dev.glossator.base.html.HtmlWriter;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * HTML with holes for what only the whole site can tell.
 *
 * @param sourcePath the file that its relative URLs start from
 * @param constructs its {@link ConstructClasses}
 */
public record Body(String sourcePath, List<Part> parts, Set<String> constructs) {
    /** Finished HTML, or a hole. Features have holes of their own. */
    public interface Part {}

    public record Html(String markup) implements Part {}

    /**
     * An attribute that holds a URL, or several as {@code srcset} does.
     *
     * @param descriptors what follows each URL, such as " 2x"
     */
    public record UrlAttribute(String name, List<WrittenUrl> references, List<String> descriptors) implements Part {}

    /** The text of a link that was written without any. */
    public record LinkText(WrittenUrl reference) implements Part {}

    /**
     * "Figure 3", for the page's item with an index.
     *
     * @param quiet whether the author wrote no caption, so that the label is decoration and not the page's text
     */
    public record ItemLabel(int item, boolean quiet) implements Part {}

    public record Message(String key) implements Part {}

    public record TableOfContents() implements Part {}

    /** @param path of one glossary, or empty for all that serve the page */
    public record GlossaryIndex(String path, Location location) implements Part {}

    public <P extends Part> Stream<P> parts(Class<P> type) {
        return parts.stream().filter(type::isInstance).map(type::cast);
    }

    /** Gives it with another URL in the finished links, such as those of terms, that have one URL. */
    public Body relinked(String url, String otherUrl) {
        if (url.equals(otherUrl)) {
            return this;
        }
        UnaryOperator<String> attribute = value -> " href=\"" + HtmlWriter.escape(value) + "\"";
        Stream<Part> changed = parts.stream()
                .map(part -> part instanceof Html html
                        ? new Html(html.markup().replace(attribute.apply(url), attribute.apply(otherUrl)))
                        : part);
        return new Body(sourcePath, changed.toList(), constructs);
    }

    public Stream<WrittenUrl> references() {
        return parts(UrlAttribute.class).flatMap(attribute -> attribute.references().stream());
    }
}
