package dev.glossator.glossary.data;

import dev.glossator.diagnostic.Location;
import dev.glossator.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * As much of JSON-LD as vocabularies use. Properties are known by their local names, after the aliases of any context
 * in the file; a context elsewhere is never fetched.
 */
final class LinkedData {
    private final Map<String, String> aliases = new HashMap<>();
    private final List<YamlNode> resources = new ArrayList<>();
    private final Set<YamlNode> visited = Collections.newSetFromMap(new IdentityHashMap<>());

    /** @param lang empty if it has no tag */
    record Literal(Location location, String text, String lang) {}

    LinkedData(YamlNode root) {
        collect(root);
    }

    /** Every object in the file, however deep. */
    List<YamlNode> resources() {
        return resources;
    }

    private void collect(YamlNode node) {
        for (YamlNode item : visited.add(node) ? items(node) : List.<YamlNode>of()) {
            if (item instanceof YamlNode.Mapping mapping) {
                resources.add(mapping);
                mapping.fields().forEach(field -> {
                    if (field.key().equals("@context")) {
                        items(field.value())
                                .forEach(context -> TreeReader.fields(context).forEach(this::addAlias));
                    } else {
                        collect(field.value());
                    }
                });
            }
        }
    }

    private void addAlias(YamlNode.Field field) {
        reference(field.value()).ifPresent(meaning -> aliases.put(field.key(), meaning));
    }

    /** "prefLabel" for an alias of it, for {@code skos:prefLabel} and for the full address. */
    String localName(String name) {
        return aliases.getOrDefault(name, name).replaceFirst(".*[#/:]", "");
    }

    List<YamlNode> values(YamlNode resource, String... properties) {
        return Stream.of(properties)
                .flatMap(property -> TreeReader.fields(resource).stream()
                        .filter(field -> localName(field.key()).equals(property)))
                .flatMap(field -> items(field.value()).stream())
                .toList();
    }

    /** The address that a value is, or that an object has. */
    Optional<String> reference(YamlNode value) {
        return value instanceof YamlNode.Scalar text ? Optional.of(text.text()) : keyword(value, "@id");
    }

    private Optional<String> keyword(YamlNode node, String keyword) {
        return values(node, keyword).stream()
                .flatMap(value -> value instanceof YamlNode.Scalar text ? Stream.of(text.text()) : Stream.empty())
                .findFirst();
    }

    /** Plain texts, tagged values, and maps from languages to texts. */
    List<Literal> literals(YamlNode resource, String... properties) {
        List<Literal> literals = new ArrayList<>();
        for (YamlNode value : values(resource, properties)) {
            Optional<String> text =
                    value instanceof YamlNode.Scalar plain ? Optional.of(plain.text()) : keyword(value, "@value");
            if (text.isPresent()) {
                literals.add(new Literal(
                        value.location(),
                        text.get(),
                        keyword(value, "@language").orElse("")));
                continue;
            }
            for (YamlNode.Field language : TreeReader.fields(value)) {
                items(language.value()).stream()
                        .filter(item -> !language.key().startsWith("@"))
                        .forEach(item -> reference(item)
                                .ifPresent(found -> literals.add(new Literal(item.location(), found, language.key()))));
            }
        }
        return literals;
    }

    private static List<YamlNode> items(YamlNode node) {
        return node instanceof YamlNode.Sequence list ? list.items() : List.of(node);
    }
}
