package dev.glossator.tools.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.Slugs;
import dev.glossator.base.url.SitePaths;
import dev.glossator.glossary.Definition;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import dev.glossator.glossary.GlossaryText;
import dev.glossator.glossary.PortableEntry;
import dev.glossator.glossary.export.ExportFormat;
import dev.glossator.glossary.export.ExportedGlossary;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.markdown.GitHubAnchors;
import dev.glossator.input.markdown.MarkdownParser;
import dev.glossator.pipeline.TracedSite;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The glossaries as files that are read as Markdown: where each entry is, and which files may take links. */
final class GlossaryFiles {
    private final TracedSite site;
    private final boolean copies;
    private final Map<String, MarkdownTarget> places = new HashMap<>();
    private final Map<MarkdownTarget, List<Entry>> entries = new HashMap<>();
    private final Set<String> withoutAnchor = new HashSet<>();
    private final Map<String, NavigableMap<Integer, Entry>> starts = new HashMap<>();
    private final Set<String> lists = new HashSet<>();
    private final List<MarkdownFile> converted = new ArrayList<>();

    GlossaryFiles(TracedSite site, boolean copies, Problems problems) {
        this.site = site;
        this.copies = copies;
        for (GlossaryText glossary : site.glossaries()) {
            Optional<SourceFile> file = site.tree().find(glossary.source());
            if (file.isEmpty()) {
                glossary.definitions().forEach(this::addTermPage);
            } else if (file.get().isMarkdown()) {
                addFile(file.get(), glossary);
            } else if (copies) {
                convert(file.get(), glossary, problems);
            } else {
                problems.report(
                        glossary.location(),
                        Code.ARGUMENT,
                        "a link cannot lead to an entry of a glossary that is not Markdown",
                        "give -o, which writes it as Markdown, or convert it with \"glossator terms export\"");
            }
        }
    }

    private void addTermPage(Definition definition) {
        SourceFile file = definition.source().file();
        add(definition.entry(), new MarkdownTarget(pathOf(file), ""));
        starts.put(file.path(), new TreeMap<>(Map.of(0, definition.entry())));
    }

    private void addFile(SourceFile file, GlossaryText glossary) {
        if (glossary.definitions().isEmpty()) {
            return;
        }
        GitHubAnchors anchors =
                MarkdownParser.anchorsOnGitHub(glossary.definitions().get(0).source());
        NavigableMap<Integer, Entry> headed = new TreeMap<>();
        for (Definition definition : glossary.definitions()) {
            Entry entry = definition.entry();
            int line = entry.location().line();
            add(entry, new MarkdownTarget(pathOf(file), anchors.anchorAbove(line)));
            if (anchors.above(line).filter(heading -> heading.line() == line).isPresent()) {
                headed.put(line, entry);
            } else {
                withoutAnchor.add(entry.key());
            }
        }
        if (2 * headed.size() < glossary.definitions().size()) {
            lists.add(file.path());
        } else if (glossary.glossary().kind() == Glossary.Kind.PAGES) {
            starts.put(file.path(), headed);
        }
    }

    private void convert(SourceFile data, GlossaryText glossary, Problems problems) {
        String beside = SitePaths.withoutExtension(site.pathOnDisk(data)) + ".md";
        SourceFile file = new SourceFile(
                site.tree().find(beside).isPresent() ? data.path() + ".md" : beside, data.file(), data.location());
        ExportedGlossary export =
                ExportedGlossary.of(List.of(glossary), site.config().site().lang());
        // They get the ids that their titles give, since GitHub would show any other as text.
        List<PortableEntry> plain = export.entries().stream()
                .map(entry -> entry.withId(Slugs.of(entry.title())))
                .toList();
        SavedText text = SavedText.of(new String(
                ExportFormat.MD.write(new ExportedGlossary(export.title(), export.lang(), export.siteLang(), plain)),
                UTF_8));
        List<GitHubAnchors.Heading> headings =
                MarkdownParser.anchorsOnGitHub(text.asPage(file, problems)).headings().stream()
                        .filter(heading -> heading.level() == 2)
                        .toList();
        NavigableMap<Integer, Entry> headed = new TreeMap<>();
        for (int i = 0; i < plain.size(); i++) {
            Entry entry = glossary.definitions().get(i).entry();
            add(entry, new MarkdownTarget(pathOf(file), headings.get(i).anchor()));
            headed.put(headings.get(i).line(), entry);
        }
        converted.add(new MarkdownFile(file, pathOf(file), text, headed));
    }

    private void add(Entry entry, MarkdownTarget place) {
        places.put(entry.key(), place);
        entries.computeIfAbsent(place, key -> new ArrayList<>()).add(entry);
    }

    String pathOf(SourceFile file) {
        return copies ? SitePaths.inside(site.pathOnDisk(file)) : site.pathOnDisk(file);
    }

    /** Gives nothing for a term that a page defines for itself. */
    Optional<MarkdownTarget> placeOf(Entry entry) {
        return Optional.ofNullable(places.get(entry.key()));
    }

    List<Entry> entriesAt(MarkdownTarget place) {
        return entries.getOrDefault(place, List.of());
    }

    /** Gives false for a row or a list item, whose links lead to the heading above it. */
    boolean hasOwnAnchor(Entry entry) {
        return !withoutAnchor.contains(entry.key());
    }

    /** In a table or a list, a link could change what is read as a term or an attribute. */
    boolean takesLinks(SourceFile file) {
        return !lists.contains(file.path());
    }

    NavigableMap<Integer, Entry> entriesIn(SourceFile file) {
        return starts.getOrDefault(file.path(), Collections.emptyNavigableMap());
    }

    /** Gives the glossaries in data formats, as Markdown. */
    List<MarkdownFile> converted() {
        return converted;
    }
}
