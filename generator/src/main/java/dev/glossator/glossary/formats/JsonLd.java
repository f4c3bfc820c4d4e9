package dev.glossator.glossary.formats;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.yaml.YamlNode;
import java.net.URI;
import java.net.URISyntaxException;
import java.text.Normalizer;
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
final class JsonLd {
    private final Map<String, String> aliases = new HashMap<>();
    private final List<YamlNode> resources = new ArrayList<>();
    private final Map<String, List<YamlNode>> byAddress = new HashMap<>();
    private final Map<String, String> languages = new HashMap<>();
    private final Set<YamlNode> visited = Collections.newSetFromMap(new IdentityHashMap<>());

    /** @param lang empty if it has no tag */
    record Literal(Location location, String text, String lang) {
        Literal {
            // Exporters write en_US too, and a tag that is not understood would lose its text.
            lang = Normalizer.normalize(lang, Normalizer.Form.NFKC)
                    .replace('_', '-')
                    .replaceAll("[^\\p{Alnum}-]", "");
        }
    }

    JsonLd(YamlNode root) {
        collect(root);
        for (YamlNode resource : resources) {
            address(resource)
                    .ifPresent(id -> byAddress
                            .computeIfAbsent(id, any -> new ArrayList<>())
                            .add(resource));
        }
    }

    /** Gives every object in the file, however deep. */
    List<YamlNode> resources() {
        return resources;
    }

    private void collect(YamlNode node) {
        for (YamlNode item : visited.add(node) ? node.items() : List.<YamlNode>of()) {
            if (item instanceof YamlNode.Mapping mapping) {
                resources.add(mapping);
                mapping.fields().forEach(field -> {
                    if (field.key().equals("@context")) {
                        field.value()
                                .items()
                                .forEach(context -> context.fields().forEach(this::addAlias));
                    } else {
                        collect(field.value());
                    }
                });
            }
        }
    }

    private void addAlias(YamlNode.Field field) {
        reference(field.value()).ifPresent(meaning -> aliases.put(field.key(), meaning));
        keyword(field.value(), "@language").ifPresent(lang -> languages.put(field.key(), lang));
    }

    /** Gives "prefLabel" for an alias of it, for {@code skos:prefLabel} and for the full address. */
    String localName(String name) {
        return aliases.getOrDefault(name, name).replaceFirst(".*[#/:]", "");
    }

    List<YamlNode> values(YamlNode resource, String... properties) {
        return fields(resource, properties)
                .flatMap(field -> members(field.value()))
                .toList();
    }

    private Stream<YamlNode.Field> fields(YamlNode resource, String... properties) {
        return Stream.of(properties)
                .flatMap(property -> resource.fields().stream()
                        .filter(field -> localName(field.key()).equals(property)));
    }

    private Stream<YamlNode> members(YamlNode value) {
        return value.items().stream().flatMap(item -> {
            List<YamlNode> listed = fields(item, "@list", "@set")
                    .flatMap(field -> field.value().items().stream())
                    .toList();
            return listed.isEmpty() ? Stream.of(item) : listed.stream();
        });
    }

    /** Gives the full address that a value is or that an object has, after the context's prefixes and base. */
    Optional<String> address(YamlNode value) {
        return reference(value).map(written -> {
            int colon = written.indexOf(':');
            if (colon < 0) {
                return fromBase(written);
            }
            String prefix = written.startsWith("//", colon + 1) ? null : aliases.get(written.substring(0, colon));
            return prefix == null ? written : prefix + written.substring(colon + 1);
        });
    }

    private String fromBase(String relative) {
        try {
            return new URI(aliases.getOrDefault("@base", ""))
                    .resolve(new URI(relative))
                    .toString();
        } catch (URISyntaxException e) {
            return relative; // It still tells the file's resources apart.
        }
    }

    /** Gives the name or address as it is written. */
    Optional<String> reference(YamlNode value) {
        return value.asText().or(() -> keyword(value, "@id"));
    }

    private Optional<String> keyword(YamlNode node, String keyword) {
        return values(node, keyword).stream()
                .flatMap(value -> value.asText().stream())
                .findFirst();
    }

    /**
     * Gives a property's texts. A note or a SKOS-XL label is a resource that holds its text, and stands either in place
     * or elsewhere in the file.
     */
    List<Literal> literals(YamlNode resource, String... properties) {
        List<Literal> literals = new ArrayList<>();
        for (YamlNode.Field field : fields(resource, properties).toList()) {
            for (YamlNode value : members(field.value()).toList()) {
                List<Literal> held = address(value).map(byAddress::get).orElse(List.of(value)).stream()
                        .flatMap(holder -> fields(holder, "literalForm", "value"))
                        .flatMap(inner -> members(inner.value()).flatMap(text -> texts(text, inner.key())))
                        .toList();
                literals.addAll(held.isEmpty() ? texts(value, field.key()).toList() : held);
            }
        }
        return literals;
    }

    /** Reads a plain text, a tagged value, or a map from languages to texts. */
    private Stream<Literal> texts(YamlNode value, String key) {
        Optional<String> text = value.asText().or(() -> keyword(value, "@value"));
        if (text.isPresent()) {
            String lang = keyword(value, "@language").orElse(languages.getOrDefault(key, ""));
            return Stream.of(new Literal(value.location(), text.get(), lang));
        }
        return value.fields().stream()
                .filter(language -> language.key().equals("@none")
                        || !localName(language.key()).startsWith("@"))
                .flatMap(language -> language.value().items().stream()
                        .flatMap(item -> reference(item).stream()
                                .map(found -> new Literal(
                                        item.location(), found, language.key().replace("@none", "")))));
    }
}
