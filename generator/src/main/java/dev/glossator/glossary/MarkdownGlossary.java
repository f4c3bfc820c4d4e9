package dev.glossator.glossary;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.language.Language;
import dev.glossator.glossary.formats.Column;
import dev.glossator.glossary.formats.GlossaryFormat;
import dev.glossator.glossary.markdown.BracketedNames;
import dev.glossator.glossary.markdown.GroupingElements;
import dev.glossator.glossary.markdown.ListedTerm;
import dev.glossator.glossary.markdown.ListedTerms;
import dev.glossator.input.files.PageSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Reads a Markdown file's entries from its tables and lists, and then from its headings. */
record MarkdownGlossary(PageSource source, GlossarySettings settings, Language language, Problems problems) {

    /** Takes the tree apart. */
    HeadingGlossary.Contents read(Element root) {
        FootnoteCopies footnotes = new FootnoteCopies(root);
        Optional<GlossaryFormat> format = settings.format()
                .or(() -> settings.depths().isEmpty() ? Optional.empty() : Optional.of(GlossaryFormat.HEADINGS));
        BracketedNames.markIn(root);
        List<String> wrapperIds = GroupingElements.open(
                root,
                settings.depths(),
                wrapper -> ListedTerms.areIn(wrapper, format, source.file().location()));
        ListedTerms listed = ListedTerms.take(root, format, source.file().location(), problems);
        HeadingGlossary.Contents headed = new HeadingGlossary(source, settings, listed, language, problems).read(root);
        // An abbreviation line often repeats what a heading or a row defines.
        Set<String> named = headed.entries().stream()
                .flatMap(entry -> Stream.concat(
                        TitleNames.of(entry.title(), List.of()).stream(), entry.attributes().names().stream()))
                .map(Name::text)
                .collect(toSet());
        List<ParsedEntry> entries = new ArrayList<>(headed.entries());
        listed.terms().stream()
                .filter(term -> listed.prevail() || !named.contains(term.title()))
                .forEach(term -> entries.add(entry(term)));
        entries.sort(Comparator.comparingInt(ParsedEntry::line));
        entries.forEach(entry -> footnotes.appendTo(entry.definition()));
        wrapperIds.forEach(id -> headed.rest().appendElement("span").id(id)); // Links to a wrapper still arrive.
        footnotes.appendTo(headed.rest());
        return new HeadingGlossary.Contents(headed.title(), entries, headed.rest());
    }

    private ParsedEntry entry(ListedTerm term) {
        Location location = source.locate(term.line());
        Element definition = term.definition();
        // In a cell or an item, the attributes stand anywhere in the text.
        for (Element paragraph : definition.select("> p")) {
            Stream<Node> comments = paragraph.childNodes().stream().filter(Comment.class::isInstance);
            definition.insertChildren(0, comments.toList());
        }
        EntryAttributes attributes = AttributeComments.take(
                        definition, source.file().location(), problems)
                .orElseGet(() -> EntryAttributes.read(Column.attributes(location, term.attributes()), problems));
        List<String> synonyms = term.names().subList(1, term.names().size());
        return ParsedEntry.of(term.title(), source, term.line(), attributes.withSynonyms(synonyms), definition)
                .knownAs(term.anchors().stream().findFirst(), term.anchors(), Optional.empty());
    }
}
