package dev.glossator.glossary;

import dev.glossator.base.Parallel;
import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.InputLimits;
import dev.glossator.base.diagnostic.LimitExceeded;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.SourceLines;
import dev.glossator.base.url.Address;
import dev.glossator.input.markdown.MarkdownParser;
import dev.glossator.input.markdown.TextMarker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Turns one glossary's parsed entries into definitions with ids, names, addresses and briefs. */
record DefinitionBuilder(MarkdownParser markdown, TextMarker marker, Problems problems) {

    List<Definition> of(
            Glossary glossary,
            List<ParsedEntry> entries,
            List<String> separators,
            BiFunction<ParsedEntry, String, Optional<Address>> addresses) {
        List<String> ids = EntryIds.assign(withinLimit(entries), problems);
        List<String> pageNames = glossary.kind() == Glossary.Kind.PAGES ? EntryIds.pageNames(entries, ids) : ids;
        List<List<Name>> names =
                entries.stream().map(parsed -> names(parsed, separators)).toList();
        List<Element> ownBriefs = Parallel.times(entries.size(), i -> ownBrief(entries.get(i), names.get(i)));
        ReferringEntries briefs = new ReferringEntries(entries, ids, names, ownBriefs);
        List<Definition> definitions = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            ParsedEntry parsed = entries.get(i);
            String id = ids.get(i);
            if (Stream.concat(
                            Stream.of(parsed.title()),
                            parsed.attributes().names().stream().map(Name::text))
                    .anyMatch(name -> name.length() > InputLimits.NAME_LENGTH)) {
                problems.report(
                        parsed.location(),
                        Code.LIMIT,
                        "a name of this entry is longer than the limit of " + InputLimits.NAME_LENGTH + " characters",
                        "shorten it; a definition may have run into it");
                continue;
            }
            Element brief = briefs.briefOf(i);
            marker.mark(SourceLines.set(brief, parsed.source().position(parsed.line())), parsed.source());
            Optional<Address> address = addresses.apply(parsed, pageNames.get(i));
            Entry entry = new Entry(
                    glossary.path() + (glossary.kind() == Glossary.Kind.PAGE_LOCAL ? "#" : "/") + id,
                    glossary,
                    id,
                    parsed.title(),
                    names.get(i),
                    address,
                    addresses.apply(parsed, id).filter(byId -> !address.equals(Optional.of(byId))),
                    parsed.location(),
                    PlainText.of(brief),
                    parsed.attributes().withUriOr(glossary.exchange().uri().map(prefix -> prefix + id)),
                    parsed.document());
            List<String> anchors = parsed.anchors();
            Optional<String> explicitId =
                    parsed.id().filter(given -> parsed.route().isEmpty() && anchors.contains(given));
            definitions.add(new Definition(
                    entry, parsed.source(), anchors, explicitId, parsed.definition(), brief, parsed.markdown()));
        }
        return definitions;
    }

    private Element ownBrief(ParsedEntry parsed, List<Name> names) {
        return parsed.attributes()
                .brief()
                .map(text -> Briefs.inline(markdown.parse(text, parsed.location())))
                .orElseGet(() -> Briefs.of(
                        parsed.definition(), names.stream().map(Name::text).toList()));
    }

    static <T> List<T> withinLimit(List<T> entries) {
        if (entries.size() > InputLimits.ENTRIES) {
            throw new LimitExceeded(
                    0,
                    String.format(
                            Locale.ROOT, "this glossary has more entries than the limit of %,d", InputLimits.ENTRIES),
                    "split it");
        }
        return entries;
    }

    private static List<Name> names(ParsedEntry parsed, List<String> separators) {
        Map<String, Name> byText = new LinkedHashMap<>();
        Stream.concat(TitleNames.of(parsed.title(), separators).stream(), parsed.attributes().names().stream())
                .sorted(Comparator.comparing(Name::kind))
                .forEach(name -> byText.putIfAbsent(name.text(), name));
        return List.copyOf(byText.values());
    }
}
