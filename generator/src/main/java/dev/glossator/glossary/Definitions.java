package dev.glossator.glossary;

import dev.glossator.bib.Library;
import dev.glossator.cite.Citations;
import dev.glossator.diagnostic.Problems;
import dev.glossator.html.PlainText;
import dev.glossator.html.SourceLines;
import dev.glossator.markdown.MarkdownParser;
import dev.glossator.url.Address;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Turns one glossary's drafts into entries with ids, names, addresses and briefs. */
final class Definitions {
    private final MarkdownParser markdown;
    private final Library library;
    private final Problems problems;

    Definitions(MarkdownParser markdown, Library library, Problems problems) {
        this.library = library;
        this.markdown = markdown;
        this.problems = problems;
    }

    List<Definition> of(
            Glossary glossary,
            List<Draft> drafts,
            List<String> separators,
            BiFunction<Draft, String, Optional<Address>> addresses) {
        List<String> ids = EntryIds.assign(drafts, problems);
        List<Definition> definitions = new ArrayList<>();
        for (int i = 0; i < drafts.size(); i++) {
            Draft draft = drafts.get(i);
            String id = ids.get(i);
            Element brief = draft.attributes()
                    .brief()
                    .map(text -> Briefs.inline(markdown.parse(text, draft.line())))
                    .orElseGet(() -> Briefs.firstDefiningSentence(draft.definition()));
            Citations.mark(SourceLines.set(brief, draft.line()), draft.source(), library);
            Entry entry = new Entry(
                    glossary.path() + (glossary.kind() == Glossary.Kind.PAGE_LOCAL ? "#" : "/") + id,
                    glossary,
                    id,
                    draft.title(),
                    names(draft, separators),
                    addresses.apply(draft, id),
                    draft.location(),
                    PlainText.of(brief),
                    draft.attributes().withUriOr(glossary.interchange().uri().map(prefix -> prefix + id)));
            definitions.add(new Definition(
                    entry,
                    draft.source(),
                    draft.anchors(),
                    draft.id()
                            .filter(given ->
                                    draft.route().isEmpty() && draft.anchors().contains(given)),
                    draft.definition(),
                    brief,
                    draft.markdown()));
        }
        return definitions;
    }

    private static List<Name> names(Draft draft, List<String> separators) {
        Map<String, Name> byText = new LinkedHashMap<>();
        Stream.concat(TitleNames.of(draft.title(), separators).stream(), draft.attributes().names().stream())
                .sorted(Comparator.comparing(Name::kind))
                .forEach(name -> byText.putIfAbsent(name.text(), name));
        return List.copyOf(byText.values());
    }
}
