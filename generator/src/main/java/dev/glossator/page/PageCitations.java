package dev.glossator.page;

import dev.glossator.bib.Library;
import dev.glossator.cite.BibliographyBlock;
import dev.glossator.cite.Citation;
import dev.glossator.cite.Citations;
import dev.glossator.diagnostic.Problems;
import dev.glossator.html.Headings;
import dev.glossator.html.Markup;
import dev.glossator.html.PlainText;
import dev.glossator.html.UniqueIds;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** Gives a page's citations and {@code bibliography} blocks their holes. */
final class PageCitations {
    private PageCitations() {}

    /** Before anything takes a citation for a title's text, or a block for code. */
    static void find(PageInput input, Library library, Problems problems) {
        if (!library.isInUse()) {
            return;
        }
        Citations.mark(input.content(), input.source(), library);
        for (Element fence : BibliographyBlock.fences(input.content())) {
            BibliographyBlock block =
                    BibliographyBlock.read(fence, input.source().file().location(), problems);
            fence.replaceWith(BodyWriter.hole(new Body.Bibliography(block)));
        }
    }

    /**
     * Tells each citation its section, and gives it an id for backlinks.
     *
     * @param depth the deepest heading level that starts a section of its own
     * @param titleId the id of the heading that is the page's title, and so no section's
     */
    static void anchor(PageInput input, Library library, int depth, String titleId, UniqueIds ids) {
        if (!library.isInUse()) {
            return;
        }
        Element content = input.content();
        // These captions were attributes when the rest was marked.
        content.select("figcaption.no-terms").forEach(caption -> Citations.mark(caption, input.source(), library));
        Page.Heading section = Body.Cited.TOP;
        for (Element element : content.getAllElements()) {
            if (Headings.isHeading(element)
                    && Headings.level(element) <= depth
                    && !element.id().equals(titleId)) {
                section = new Page.Heading(Headings.level(element), element.id(), PlainText.of(element));
            }
            Optional<Citation> citation = Citations.in(element);
            if (citation.isPresent()) {
                element.id(
                        ids.claim("cite-" + citation.get().cites().get(0).key().replaceAll("\\s", "_")));
                BodyWriter.makeHole(
                        element,
                        new Body.Cited(
                                citation.get(),
                                element.id(),
                                element.closest("." + Markup.FOOTNOTES) == null ? section : Body.Cited.TOP));
            }
        }
    }
}
