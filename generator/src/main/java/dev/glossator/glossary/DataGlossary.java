package dev.glossator.glossary;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.MarkdownText;
import dev.glossator.base.html.Sanitizer;
import dev.glossator.base.html.SourceLines;
import dev.glossator.glossary.formats.DataFile;
import dev.glossator.glossary.formats.TermRecord;
import dev.glossator.input.files.PageSource;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.markdown.MarkdownParser;
import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** Makes entries of a data file's records. Such files come from elsewhere, so nothing in them may run on a page. */
final class DataGlossary {
    private final PageSource source;
    private final MarkdownParser markdown;
    private final Problems problems;
    private final Sanitizer sanitizer = new Sanitizer();

    /** @param markdown the text as written, or rewritten from the tree if something had to go */
    private record Safe(Element tree, String markdown) {}

    DataGlossary(SourceFile file, MarkdownParser markdown, Problems problems) {
        this.source = PageSource.empty(file);
        this.markdown = markdown;
        this.problems = problems;
    }

    List<ParsedEntry> entries(DataFile data) {
        return DefinitionBuilder.withinLimit(data.records()).stream()
                .map(this::entry)
                .toList();
    }

    private ParsedEntry entry(TermRecord term) {
        Safe definition = parse(term.definition(), term.location());
        EntryAttributes written = EntryAttributes.read(term.attributes(), problems);
        EntryAttributes attributes = written.withBrief(
                written.brief().map(brief -> parse(brief, term.location()).markdown()));
        return new ParsedEntry(
                term.title(),
                term.id(),
                List.of(),
                Optional.empty(),
                source,
                term.location().line(),
                attributes,
                definition.tree(),
                Optional.of(definition.markdown()),
                Optional.empty(),
                term.storedTitle());
    }

    private Safe parse(String text, Location location) {
        Element parsed = markdown.parse(
                        new PageSource(source.file(), source.frontMatter(), text, location.line()), problems)
                .orElseGet(() -> new Element("body"));
        Sanitizer.Result result = sanitizer.clean(parsed);
        // The whole definition is on its record's line, as far as its author can tell.
        result.tree().forEach(element -> SourceLines.set(element, location));
        if (!result.changed()) {
            return new Safe(result.tree(), text);
        }
        problems.report(
                location,
                Code.UNSAFE_HTML,
                "this entry has HTML or a link that a data file may not publish, which was removed",
                "put it in backticks to show it as code, or take it out");
        return new Safe(result.tree(), MarkdownText.of(result.tree()));
    }
}
