package dev.glossator.glossary.export;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.html.Headings;
import dev.glossator.base.html.SourceLines;
import dev.glossator.glossary.Definition;
import dev.glossator.glossary.PortableEntry;
import dev.glossator.glossary.formats.Column;
import dev.glossator.input.files.PageSource;
import dev.glossator.input.markdown.MarkdownParser;
import dev.glossator.input.markdown.MarkdownSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Edits a Markdown glossary line by line. */
final class GlossaryMerger {
    private static final int USUAL_LEVEL = 2;
    private static final Pattern REFERENCE =
            Pattern.compile(" {0,3}\\[[^]]+]:.*|<(?:a|span) [^<>]*>(?:</\\w+>)?\\s*", Pattern.DOTALL);

    /** Each has its line end. An edit changes a line's text and never the numbering. */
    private final List<String> lines;

    private final String lineEnd;
    private final List<Definition> existing;
    private final Map<String, Definition> byName = new HashMap<>();
    private final Map<String, Definition> byId = new HashMap<>();
    private final TreeMap<Integer, Integer> headingLevels = new TreeMap<>();
    private final Set<Integer> entryLines;
    private final MarkdownWriter writer = new MarkdownWriter();

    /** @param isTranslation whether an entry is known by its id, so that its title can change */
    GlossaryMerger(String text, List<Definition> existing, boolean isTranslation) {
        existing.stream()
                .filter(any -> isTranslation)
                .forEach(definition -> byId.putIfAbsent(definition.entry().id(), definition));
        this.lines = new ArrayList<>(List.of(text.split("(?<=\\n)|(?<=\\r)(?!\\n)")));
        this.lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        this.existing = existing;
        this.entryLines = existing.stream()
                .map(definition -> definition.entry().location().line())
                .collect(toSet());
        existing.forEach(definition -> byName.putIfAbsent(definition.entry().title(), definition));
        existing.forEach(
                definition -> byName.putIfAbsent(folded(definition.entry().title()), definition));
        if (!existing.isEmpty()) {
            PageSource source = existing.get(0).source();
            MarkdownParser parser = MarkdownParser.of(MarkdownSettings.USUAL);
            parser.parse(source.markdown(), source.locate(source.firstLine())).children().stream()
                    .filter(Headings::isHeading)
                    .forEach(heading -> headingLevels.put(SourceLines.of(heading), Headings.level(heading)));
        }
    }

    MergedGlossary merge(List<PortableEntry> incoming, MergedGlossary.Update update) {
        List<PortableEntry> added = new ArrayList<>();
        List<EntryChange> replaced = new ArrayList<>();
        List<EntryChange> kept = new ArrayList<>();
        for (PortableEntry entry : incoming) {
            Definition old = byId.getOrDefault(
                    entry.id(), byName.getOrDefault(entry.title(), byName.get(folded(entry.title()))));
            if (old == null) {
                added.add(entry);
                continue;
            }
            PortableEntry before = PortableEntry.of(old);
            PortableEntry after = update == MergedGlossary.Update.MERGE ? over(before, entry) : entry;
            boolean isRenamed = !folded(before.title()).equals(folded(after.title()));
            if (isRenamed || !says(before, after)) {
                boolean isReplaced =
                        update != MergedGlossary.Update.KEEP && (!isRenamed || levelOf(old) > 0) && replace(old, after);
                (isReplaced ? replaced : kept).add(new EntryChange(before, after));
            }
        }
        // Below a deeper heading, the first new entry would become a part of the last old one.
        int level = existing.stream()
                .map(this::levelOf)
                .filter(each -> each > 0)
                .min(Integer::compare)
                .orElse(USUAL_LEVEL);
        boolean amongLists = existing.stream().anyMatch(definition -> levelOf(definition) == 0);
        Set<String> ids = new HashSet<>(
                existing.stream().map(definition -> definition.entry().id()).toList());
        StringBuilder text = new StringBuilder(String.join("", lines));
        for (PortableEntry entry : added) {
            String id = entry.id();
            for (int number = 1; !ids.add(id); number++) {
                id = entry.id() + "-" + number;
            }
            text.append(text.charAt(text.length() - 1) == '\n' ? "" : lineEnd)
                    .append(lineEnd)
                    .append(writer.entry(entry.withId(id), level, amongLists).replace("\n", lineEnd));
        }
        return new MergedGlossary(
                text.toString(), added, replaced, kept, incoming.size() - added.size() - replaced.size() - kept.size());
    }

    /** Keeps the id, and with it the entry's address. */
    private boolean replace(Definition old, PortableEntry entry) {
        int level = levelOf(old);
        if (level == 0) {
            return replaceInLine(old, entry);
        }
        int first = old.entry().location().line();

        int end = headingLevels.tailMap(first, false).entrySet().stream()
                .filter(heading -> heading.getValue() <= level || entryLines.contains(heading.getKey()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(lines.size() + 1);
        boolean hadId = lines.get(first - 1).contains("{#");
        // Other entries may use the link targets, and an anchor at the end is the next heading's.
        for (int line = first; line < end; line++) {
            lines.set(line - 1, REFERENCE.matcher(lines.get(line - 1)).matches() ? lines.get(line - 1) + lineEnd : "");
        }
        boolean endsFile = end > lines.size()
                && String.join("", lines.subList(first, end - 1)).isEmpty();
        String written = writer.entry(entry.withId(old.entry().id()), level, hadId) + (endsFile ? "" : "\n");
        lines.set(first - 1, written.replace("\n", lineEnd));
        return true;
    }

    /** A row or an item has no room for every attribute, nor for several lines, so only a short definition can change. */
    private boolean replaceInLine(Definition old, PortableEntry entry) {
        PortableEntry before = PortableEntry.of(old);
        if (!before.attributes().equals(entry.attributes())
                || before.definition().isEmpty()
                || entry.definition().lines().count() != 1) {
            return false;
        }
        // In a definition list, the text is on the line below the term.
        int first = old.entry().location().line() - 1;
        int index = first + 1 < lines.size() && lines.get(first + 1).startsWith(":") ? first + 1 : first;
        String line = lines.get(index);
        int start = line.indexOf(before.definition());
        if (start < 0 || start != line.lastIndexOf(before.definition())) {
            return false;
        }
        boolean isRow = line.replace(before.definition(), "").contains("|");
        lines.set(
                index,
                line.replace(
                        before.definition(),
                        isRow ? entry.definition().replaceAll("(?<!\\\\)\\|", "\\\\|") : entry.definition()));
        return true;
    }

    private static PortableEntry over(PortableEntry old, PortableEntry entry) {
        Map<Column, Object> attributes = new TreeMap<>(old.attributes());
        attributes.putAll(entry.attributes());
        return new PortableEntry(
                folded(old.title()).equals(folded(entry.title())) ? old.title() : entry.title(),
                old.id(),
                entry.definition().isEmpty() ? old.definition() : entry.definition(),
                attributes);
    }

    private int levelOf(Definition definition) {
        return headingLevels.getOrDefault(definition.entry().location().line(), 0);
    }

    private static boolean says(PortableEntry one, PortableEntry other) {
        return one.definition().equals(other.definition()) && one.attributes().equals(other.attributes());
    }

    /** "cache" and "Cache" are one term, but "REST" and "Rest" are two. */
    private static String folded(String title) {
        boolean isAcronym = title.length() > 1 && title.equals(title.toUpperCase(Locale.ROOT));
        return isAcronym ? title : title.toLowerCase(Locale.ROOT);
    }
}
