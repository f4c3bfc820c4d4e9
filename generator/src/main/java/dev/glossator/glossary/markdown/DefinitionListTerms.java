package dev.glossator.glossary.markdown;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.html.Markup;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.SourceLines;
import dev.glossator.glossary.formats.GlossaryFormat;
import dev.glossator.input.markdown.syntax.AttributeList;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** Reads a definition list. Terms that share a definition are names of one entry. */
final class DefinitionListTerms {
    private DefinitionListTerms() {}

    static TermList read(Element block, Location file) {
        TermList list = TermList.empty(GlossaryFormat.DEFINITION_LIST, block.hasClass(Markup.TERM_LIST));
        List<Element> waiting = new ArrayList<>();
        for (Element part : block.select("> dt, > dd, > div > dt, > div > dd")) {
            if (part.nameIs("dt")) {
                waiting.add(SourceLines.copy(part, part.clone()));
                continue;
            }
            waiting.forEach(term -> AttributeList.takeFromEnd(term).ifPresent(attributes -> attributes.applyTo(term)));
            List<String> names = waiting.stream()
                    .map(PlainText::of)
                    .filter(name -> !name.isEmpty())
                    .toList();
            Element definition = EntryParts.asDefinition(part);
            if (!names.isEmpty()) {
                list.add(names, EntryParts.anchors(waiting), waiting.get(0), definition);
            } else if (list.terms().isEmpty() || !waiting.isEmpty()) {
                list.skip(SourceLines.locate(part, file), "this definition has no term", "put one on the line above");
            } else {
                list.lastDefinition().appendChildren(List.copyOf(definition.childNodes()));
            }
            waiting.clear();
        }
        waiting.forEach(
                term -> list.skip(SourceLines.locate(term, file), "this term has no definition", "add one below it"));
        return list;
    }
}
