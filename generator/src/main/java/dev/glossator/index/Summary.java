package dev.glossator.index;

import dev.glossator.config.NavConfig;
import dev.glossator.diagnostic.Location;
import dev.glossator.html.Headings;
import dev.glossator.html.PlainText;
import dev.glossator.html.SourceLines;
import dev.glossator.source.SourceFile;
import dev.glossator.source.SourceTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * An mdBook {@code SUMMARY.md}.
 *
 * @param title empty unless it says more than "Summary"
 */
public record Summary(SourceFile file, Optional<String> title, List<NavConfig> items) {
    /** A book keeps it in {@code src}, so a book's own folder builds too. */
    public static Optional<SourceFile> find(SourceTree tree) {
        return tree.find("SUMMARY.md").or(() -> tree.find("src/SUMMARY.md"));
    }

    public static Summary read(SourceFile file, Element content) {
        List<NavConfig> items = new ArrayList<>();
        List<NavConfig> part = items;
        Optional<String> title = Optional.empty();
        for (Element block : content.children()) {
            if (Headings.isHeading(block) && block.previousElementSibling() == null) {
                title = Optional.of(PlainText.of(block))
                        .filter(text -> !text.matches("(?i)summary|(table of )?contents"));
            } else if (Headings.isHeading(block)) {
                part = new ArrayList<>();
                items.add(new NavConfig(locate(block, file), PlainText.of(block), "", part));
            } else if (block.nameIs("hr")) {
                part = items;
            } else if (block.is("ul, ol")) {
                part.addAll(chapters(block, file));
            } else {
                part.addAll(block.select("a[href]").stream()
                        .map(link -> item(link, List.of(), file))
                        .toList());
            }
        }
        return new Summary(file, title, items);
    }

    /** False for a page that only happens to have the name. */
    public boolean listsPages() {
        return items.stream()
                .flatMap(item -> Stream.concat(Stream.of(item), item.children().stream()))
                .anyMatch(item -> item.target().contains(".md"));
    }

    private static List<NavConfig> chapters(Element list, SourceFile file) {
        List<NavConfig> chapters = new ArrayList<>();
        for (Element item : list.children()) {
            List<NavConfig> below = item.select("> ul, > ol").stream()
                    .flatMap(inner -> chapters(inner, file).stream())
                    .toList();
            item.select("> ul, > ol").remove();
            chapters.add(item(Objects.requireNonNullElse(item.selectFirst("a[href]"), item), below, file));
        }
        return chapters;
    }

    private static NavConfig item(Element label, List<NavConfig> children, SourceFile file) {
        return new NavConfig(locate(label, file), PlainText.of(label), label.attr("href"), children);
    }

    private static Location locate(Element element, SourceFile file) {
        return file.location().atLine(SourceLines.of(element));
    }
}
