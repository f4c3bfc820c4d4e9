package dev.glossator.tools.link;

import static java.util.stream.Collectors.joining;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.MarkdownText;
import dev.glossator.base.language.Alphabet;
import dev.glossator.base.url.SitePaths;
import dev.glossator.glossary.Entry;
import dev.glossator.input.files.PageSource;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.markdown.GitHubAnchors;
import dev.glossator.input.markdown.MarkdownParser;
import dev.glossator.pipeline.SiteModel;
import dev.glossator.pipeline.TracedSite;
import dev.glossator.site.index.GeneratedPage;
import dev.glossator.site.index.SiteIndex;
import dev.glossator.site.page.LinkablePage;
import dev.glossator.site.page.Page;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The back-of-book index and the lists of figures, tables and other items, as Markdown. */
final class MarkdownLists {
    private final TracedSite site;
    private final GlossaryFiles glossaries;
    private final LinkRequest.Style style;
    private final Problems problems;
    private final Map<String, GitHubAnchors> anchors = new HashMap<>();

    /** A section that mentions an entry. */
    private record Use(String entry, SourceFile file, int line) {}

    MarkdownLists(TracedSite site, GlossaryFiles glossaries, LinkRequest.Style style, Problems problems) {
        this.site = site;
        this.glossaries = glossaries;
        this.style = style;
        this.problems = problems;
    }

    /** Gives the lists by their paths. Titles, order and numbers are those of a build. */
    Map<String, String> write() {
        SiteModel model = SiteModel.read(site.config(), new Problems());
        Map<String, String> lists = new TreeMap<>();
        String folder = SitePaths.asFolder(site.config().index().listsPath());
        if (!site.lexicon().entries().isEmpty()) {
            lists.put(folder + "terms.md", terms(model, folder + "terms.md"));
        }
        for (GeneratedPage page : model.index().pages().generated()) {
            if (page instanceof GeneratedPage.ItemList list) {
                String path = SitePaths.route(list.address().path()) + ".md";
                lists.put(path, items(list, model.index(), path));
            }
        }
        return lists;
    }

    private String terms(SiteModel model, String path) {
        Map<String, Page> pages = new LinkedHashMap<>();
        model.index().pages().written().stream()
                .filter(page ->
                        page.role() instanceof Page.Prose && page.source().isMarkdown())
                .forEach(page -> pages.put(page.source().path(), page));
        // The model's backlinks will not do: they have no lines, and only a line tells the heading that GitHub shows.
        Map<String, List<Use>> byPage = site.map(pages::containsKey, MarkdownLists::uses, problems).stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(use -> use.file().path()));
        Map<String, Set<String>> links = new HashMap<>();
        pages.forEach((source, page) -> byPage.getOrDefault(source, List.of())
                .forEach(use -> links.computeIfAbsent(use.entry(), key -> new LinkedHashSet<>())
                        .add(section(page, use.line(), path))));
        StringBuilder text =
                new StringBuilder("# " + MarkdownText.escape(model.theme().text("terms.title")) + "\n");
        for (Alphabet.Letter<Entry> letter :
                model.index().info().alphabet().index(site.lexicon().entries(), Entry::sortKey)) {
            text.append(
                    letter.items().isEmpty()
                            ? ""
                            : "\n## " + MarkdownText.escape(letter.label()).replace("#", "\\#") + "\n\n");
            for (Entry entry : letter.items()) {
                text.append("- ")
                        .append(link(entry.title(), glossaries.placeOf(entry).orElseThrow(), path))
                        .append('\n');
                links.getOrDefault(entry.key(), Set.of())
                        .forEach(link -> text.append("  - ").append(link).append('\n'));
            }
        }
        return text.toString();
    }

    private static List<Use> uses(LinkablePage page) {
        return page.decide(page.runs()).stream()
                .filter(mention -> mention.fate().isUse())
                .flatMap(mention -> mention.match().entries().stream()
                        .map(entry -> new Use(
                                entry.key(),
                                page.file(),
                                page.input()
                                        .source()
                                        .ownLine(mention.run()
                                                .lineAt(mention.match().start())))))
                .toList();
    }

    private String items(GeneratedPage.ItemList list, SiteIndex index, String path) {
        return index.pages().numbering().inList(list.list()).stream()
                .map(item -> "- "
                        + MarkdownText.escape(
                                Stream.of(item.label(), item.item().caption())
                                        .filter(part -> !part.isEmpty())
                                        .collect(joining(": ")))
                        + (item.page().source().isMarkdown()
                                ? " (" + section(item.page(), item.item().sectionLine(), path) + ")"
                                : "")
                        + "\n")
                .collect(joining("", "# " + MarkdownText.escape(list.title()) + "\n\n", ""));
    }

    private String section(Page page, int line, String from) {
        Optional<GitHubAnchors.Heading> heading = anchorsOf(page).above(line);
        // This drops the attributes that GitHub takes for text.
        String title = heading.map(found -> found.title().replaceFirst("\\s*\\{:?\\s*[#.][^}]*}$", ""))
                .orElse(page.title());
        String path = glossaries.pathOf(page.source());
        return title.equals(page.title())
                ? link(title, new MarkdownTarget(path, ""), from)
                : link(
                        page.title() + " › " + title,
                        new MarkdownTarget(path, heading.orElseThrow().anchor()),
                        from);
    }

    private GitHubAnchors anchorsOf(Page page) {
        SourceFile file = page.source();
        return anchors.computeIfAbsent(
                file.path(),
                key -> MarkdownParser.anchorsOnGitHub(
                        PageSource.read(file, problems).orElseGet(() -> PageSource.empty(file))));
    }

    private String link(String text, MarkdownTarget place, String from) {
        return "[" + MarkdownText.escape(text) + "](" + place.urlFrom(from, style.baseUrl()) + ")";
    }
}
