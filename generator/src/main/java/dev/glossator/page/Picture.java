package dev.glossator.page;

import dev.glossator.html.SourceLines;
import dev.glossator.source.SourceFile;
import org.jsoup.nodes.Element;

/** An image that is shown again elsewhere, as a thumbnail or in a definition. */
public record Picture(Reference source, String alt) {
    static Picture of(Element image, SourceFile file) {
        return new Picture(
                new Reference(image.attr("src"), false, file.location().atLine(SourceLines.of(image))),
                image.attr("alt"));
    }
}
