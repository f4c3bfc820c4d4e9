package dev.glossator.annotate;

import dev.glossator.link.TermMarkup;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;

/** Finds what an earlier run added. It asks the parser, so that the like in a script or a comment is left alone. */
final class OwnMarkup {
    /** On every element that is added. Later releases must remove what earlier ones wrote, so this never changes. */
    static final String ATTRIBUTE = "data-glossator";

    private OwnMarkup() {}

    static Patch removal(byte[] bytes, PageEncoding encoding) {
        if (!encoding.decode(bytes).contains(ATTRIBUTE)) {
            return Patch.NONE;
        }
        HtmlSource source = new HtmlSource(bytes, encoding);
        return source.patch(source.document().getElementsByAttribute(ATTRIBUTE).stream()
                .filter(element -> HtmlSource.isWritten(element.sourceRange()))
                .flatMap(OwnMarkup::removals)
                .distinct()
                .toList());
    }

    private static Stream<Edit> removals(Element element) {
        Range start = element.sourceRange();
        Range end = element.endSourceRange();
        if (element.hasClass(TermMarkup.TERM)) {
            return Stream.of(start, end)
                    .filter(HtmlSource::isWritten)
                    .map(tag -> Edit.remove(tag.startPos(), tag.endPos()));
        }
        boolean isOwn = element.hasClass(TermMarkup.HINT) || element.nameIs("link") || element.nameIs("script");
        return isOwn
                ? Stream.of(Edit.remove(start.startPos(), (HtmlSource.isWritten(end) ? end : start).endPos()))
                : Stream.empty();
    }
}
