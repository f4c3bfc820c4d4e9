package dev.glossator.glossary.markdown;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.html.Siblings;
import dev.glossator.base.html.SourceLines;
import dev.glossator.glossary.formats.GlossaryFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Reads lists and paragraphs that start with a term in bold. */
final class BoldTerms {
    /** This matches bold words that introduce a remark or a group, and are no terms. */
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)\\p{L}|notes?|warning|caution|tip|important|examples?|definition|see(?: also)?|synonyms?|related(?: terms)?|last updated");

    private BoldTerms() {}

    static TermList readList(Element block, Location file) {
        TermList list = TermList.empty(GlossaryFormat.BOLD, false);
        for (Element item : block.children()) {
            Optional<BoldTerm> term = BoldTerm.opening(item);
            Element nested = item.selectFirst("> ul");
            TermList inner = nested == null ? TermList.empty(GlossaryFormat.BOLD, false) : readList(nested, file);
            boolean isGroup = !inner.terms().isEmpty()
                    && term.map(found -> found.definition().select("> p").isEmpty())
                            .orElse(true);
            if (isGroup) {
                list.terms().addAll(inner.terms());
                list.problems().addAll(inner.problems().inFileOrder());
            } else if (term.isPresent() && term.get().definition().hasText()) {
                add(term.get(), item, list);
            } else {
                list.skip(
                        SourceLines.locate(item, file), "this item defines no term", "write \"**Term**: definition\"");
            }
        }
        return list;
    }

    /** Each line that starts in bold may be an entry, since writers often leave out the empty lines between them. */
    static TermList readParagraph(Element paragraph) {
        TermList list = TermList.empty(GlossaryFormat.BOLD, false);
        if (paragraph.children().stream().noneMatch(BoldTerm::startsBold)) {
            return list;
        }
        for (Element part : EntryParts.split(
                paragraph,
                node -> node instanceof Element first
                        && (BoldTerm.startsBold(first) || Siblings.isEmptyAnchor(first)))) {
            Optional<BoldTerm> term = BoldTerm.opening(part)
                    .filter(found -> !LABEL.matcher(found.title()).matches()
                            || (found.title().length() == 1
                                    && found.definition().hasText()));
            if (term.isPresent()) {
                add(term.get(), part, list);
            } else if (list.terms().isEmpty()) {
                break;
            } else {
                list.lastDefinition().appendChild(part);
            }
        }
        return list;
    }

    private static void add(BoldTerm term, Element block, TermList list) {
        list.add(term.names(), term.anchors(), block, term.definition());
    }
}
