package dev.glossator.tools.terms;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Name;
import dev.glossator.pipeline.SiteModel;
import dev.glossator.site.index.Backlinks;
import dev.glossator.site.index.SiteIndex;
import dev.glossator.site.page.Page;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How much an entry is used.
 *
 * @param mentions by the file that has them, in reading order
 */
public record TermUsage(Entry entry, int total, Map<String, Integer> mentions) {
    /** Gives one for each of a site's entries, in alphabetical order. */
    public static List<TermUsage> of(SiteModel site) {
        SiteIndex index = site.index();
        return index.terms().entries().stream()
                .sorted(Comparator.comparing(Entry::sortKey, index.info().alphabet()))
                .map(entry -> of(entry, index.terms().backlinks()))
                .toList();
    }

    private static TermUsage of(Entry entry, Backlinks backlinks) {
        Map<String, Integer> mentions = new LinkedHashMap<>();
        for (Backlinks.Backlink backlink : backlinks.of(entry)) {
            String file = ((Page) backlink.page()).source().location().file();
            mentions.merge(file, backlink.use().mentions(), Integer::sum);
        }
        return new TermUsage(entry, backlinks.totals(entry).mentions(), mentions);
    }

    /** Gives a table with a header. */
    public static List<List<String>> rows(List<TermUsage> usages) {
        List<String> header = List.of("Term", "Mentions", "Pages", "Defined at", "Mentioned most in");
        return Stream.concat(Stream.of(header), usages.stream().map(TermUsage::row))
                .toList();
    }

    private List<String> row() {
        String most = mentions.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(3)
                .map(Map.Entry::getKey)
                .collect(joining(", ", "", mentions.size() > 3 ? ", …" : ""));
        return Stream.of(entry.title(), total, mentions.size(), entry.location(), most)
                .map(String::valueOf)
                .toList();
    }

    public ObjectNode toJson() {
        ObjectNode term = JsonNodeFactory.instance
                .objectNode()
                .put("id", entry.id())
                .put("glossary", entry.glossary().path())
                .put("term", entry.title())
                .put("brief", entry.brief())
                .put("file", entry.location().file())
                .put("line", entry.location().line())
                .put("mentions", total);
        entry.names().stream().map(Name::text).forEach(term.putArray("names")::add);
        ArrayNode pages = term.putArray("pages");
        mentions.forEach((file, count) -> pages.addObject().put("file", file).put("mentions", count));
        return term;
    }
}
