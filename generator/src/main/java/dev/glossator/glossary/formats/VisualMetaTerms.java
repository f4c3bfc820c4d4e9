package dev.glossator.glossary.formats;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.MarkdownText;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.input.bibliography.BibtexEntry;
import dev.glossator.input.bibliography.BibtexParser;
import dev.glossator.input.bibliography.VisualMeta;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Reads the glossary in a document's Visual-Meta. */
final class VisualMetaTerms {
    private VisualMetaTerms() {}

    static Optional<DataFile> read(String document, Location file, Problems problems) {
        return VisualMeta.read(document, file, problems).map(block -> {
            Set<String> names = block.glossary().stream()
                    .flatMap(found -> found.entry().text("name").stream())
                    .collect(toSet());
            return DataFile.of(block.glossary().stream()
                    .flatMap(found -> term(found, names, problems).stream())
                    .toList());
        });
    }

    private static Optional<TermRecord> term(BibtexParser.Found found, Set<String> names, Problems problems) {
        BibtexEntry entry = found.entry();
        Location at = found.location();
        Map<Column, YamlNode> parts = new EnumMap<>(Column.class);
        parts.put(Column.TERM, new YamlNode.Scalar(at, entry.text("name").orElse("")));
        Element description = new Element("body")
                .appendChild(new Element("p")
                        .text(entry.text("description", "definition").orElse("")));
        parts.put(Column.DEFINITION, new YamlNode.Scalar(at, MarkdownText.of(description)));
        // Version 1.0 lists names alone, which is no fault of the file's.
        if (!entry.fields().containsKey("description")) {
            parts.put(Column.ID, new YamlNode.Absent(at));
        }
        Stream<String> alternatives = entry.fields().keySet().stream()
                .filter(name -> name.startsWith("alt-name"))
                .flatMap(name -> entry.text(name).stream());
        parts.put(Column.SYNONYMS, YamlNode.listOf(at, Stream.concat(names(entry, "synonyms"), alternatives)));
        parts.put(Column.ABBREVIATIONS, YamlNode.listOf(at, names(entry, "abbreviations")));
        // A document holds only the terms that it uses, so a relation may lead to one that is not there.
        List<YamlNode> related = VisualMeta.items(entry, "related").stream()
                .filter(item -> names.contains(item.get(item.size() - 1)))
                .map(item -> relation(item, at))
                .toList();
        parts.put(Column.RELATED, new YamlNode.Sequence(at, related));
        return TermRecord.of(at, parts, problems);
    }

    private static Stream<String> names(BibtexEntry entry, String field) {
        return VisualMeta.items(entry, field).stream().map(item -> String.join(": ", item));
    }

    private static YamlNode relation(List<String> item, Location at) {
        YamlNode target = YamlNode.listOf(at, Stream.of(item.get(item.size() - 1)));
        return item.size() == 1 ? new YamlNode.Scalar(at, item.get(0)) : YamlNode.mapOf(item.get(0), target);
    }
}
