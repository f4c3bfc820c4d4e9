package dev.glossator.glossary.export;

import static java.util.stream.Collectors.joining;

import dev.glossator.base.html.Slugs;
import dev.glossator.base.language.Characters;
import dev.glossator.glossary.PortableEntry;
import dev.glossator.glossary.formats.Column;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Entries as Markdown to paste into a glossary. */
public final class EntryStubs {
    private EntryStubs() {}

    /** Makes the entry of a term as a text writes it, with its abbreviation unless that is empty. */
    public static PortableEntry entry(String term, String abbreviation, String markdown, Map<Column, Object> others) {
        Map<Column, Object> attributes = new TreeMap<>(others);
        if (!abbreviation.isEmpty()) {
            attributes.put(Column.ABBREVIATIONS, List.of(abbreviation));
        }
        String title = Characters.hasTellingCase(term) ? term : Characters.capitalised(term);
        return new PortableEntry(title, Slugs.of(title), markdown, attributes);
    }

    public static String of(List<PortableEntry> entries) {
        MarkdownWriter writer = new MarkdownWriter();
        return entries.stream().map(entry -> writer.entry(entry, 2, false)).collect(joining("\n"));
    }

    /** Gives the file of one entry in a glossary that is a folder. */
    public static String page(PortableEntry entry) {
        return new MarkdownWriter().entry(entry, 1, false);
    }
}
