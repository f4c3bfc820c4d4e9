package dev.glossator.glossary;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.html.MarkdownText;
import dev.glossator.glossary.formats.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An entry with all that its author said about it, in terms that every format can hold.
 *
 * @param definition Markdown
 * @param attributes those that are set, as texts, flags, numbers, lists and maps
 */
public record PortableEntry(String title, String id, String definition, Map<Column, Object> attributes) {
    public static PortableEntry of(Definition definition) {
        Entry entry = definition.entry();
        EntryAttributes given = entry.attributes();
        Map<Column, Object> all = new TreeMap<>();
        List<Name> names = names(entry);
        all.put(Column.ABBREVIATIONS, texts(names, Name.Kind.ABBREVIATION));
        all.put(Column.SYNONYMS, texts(names, Name.Kind.SYNONYM));
        all.put(Column.ALIASES, texts(names, Name.Kind.ALIAS));
        all.put(Column.VARIATIONS, texts(names, Name.Kind.VARIATION));
        all.put(Column.AVOID, given.avoid());
        all.put(
                Column.RELATED,
                given.related().stream().map(PortableEntry::relation).toList());
        all.put(Column.TAGS, given.tags());
        all.put(Column.EXCEPT, given.except());
        all.put(Column.READING, given.reading());
        all.values().removeIf(List.of()::equals);
        given.brief()
                .map(String::strip)
                .filter(brief -> !brief.isEmpty())
                .ifPresent(brief -> all.put(Column.BRIEF, brief));
        given.uri().ifPresent(uri -> all.put(Column.URI, uri));
        given.caseRule().ifPresent(rule -> all.put(Column.CASE, rule.name().toLowerCase(Locale.ROOT)));
        given.inflect().ifPresent(inflect -> all.put(Column.INFLECT, inflect));
        given.senses().ifPresent(senses -> all.put(Column.SENSES, senses));
        given.limits().ifPresent(limits -> {
            Map<String, Integer> most = new LinkedHashMap<>();
            limits.most().forEach((part, limit) -> most.put(part.name().toLowerCase(Locale.ROOT), limit));
            all.put(Column.LIMITS, most);
        });
        if (!given.link()) {
            all.put(Column.LINK, false);
        }
        if (given.draft()) {
            all.put(Column.DRAFT, true);
        }
        given.credit().ifPresent(credit -> all.put(Column.CREDIT, credit.fields()));
        // Other formats trim a definition, which would turn an indented code block at its start into prose.
        String markdown = definition
                .markdown()
                .filter(text -> text.equals(text.stripLeading()))
                .orElseGet(() -> MarkdownText.of(definition.content()));
        return new PortableEntry(entry.title(), entry.id(), markdown, all);
    }

    /** Includes the names that only the glossary's title separators take from the title. */
    private static List<Name> names(Entry entry) {
        List<Name> given = entry.attributes().names();
        Set<String> known = Stream.concat(TitleNames.of(entry.title(), List.of()).stream(), given.stream())
                .map(Name::text)
                .collect(toSet());
        return Stream.concat(
                        given.stream(),
                        entry.names().stream()
                                .filter(name -> !known.contains(name.text()))
                                .map(name -> name.kind() == Name.Kind.TITLE
                                        ? new Name(name.text(), Name.Kind.SYNONYM)
                                        : name))
                .toList();
    }

    private static List<String> texts(List<Name> names, Name.Kind kind) {
        return names.stream()
                .filter(name -> name.kind() == kind)
                .map(Name::text)
                .toList();
    }

    /** A target with a comma needs a list around it, or it would read as two. */
    private static Object relation(EntryAttributes.Relation relation) {
        Object target = Column.isPlainItem(relation.target()) ? relation.target() : List.of(relation.target());
        return relation.type().isEmpty() ? target : Map.of(relation.type(), target);
    }

    public PortableEntry withId(String other) {
        return new PortableEntry(title, other, definition, attributes);
    }

    /** Gives the term, the id, the definition and the attributes, by their keys. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(Column.TERM.key(), title);
        fields.put(Column.ID.key(), id);
        fields.put(Column.DEFINITION.key(), definition);
        attributes.forEach((column, value) -> fields.put(column.key(), value));
        return fields;
    }
}
