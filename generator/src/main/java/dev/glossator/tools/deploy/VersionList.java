package dev.glossator.tools.deploy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The file versions.json, in the format of mike: a list of objects with {@code version}, {@code title}, {@code aliases}
 * and perhaps {@code properties}. Whatever else an object holds is kept.
 */
final class VersionList {
    static final String FILE = "versions.json";

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final String ALIASES = "aliases";
    private static final String PROPERTIES = "properties";
    /** This property holds the name that was chosen as the default. mike keeps properties, and drops other keys. */
    private static final String DEFAULT = "default";
    /** This alias is the default until another name is chosen. */
    private static final String LATEST = "latest";

    private final Map<String, ObjectNode> versions = new TreeMap<>(VersionNames.NEWEST_FIRST);
    private Optional<String> chosen = Optional.empty();

    static VersionList read(String text) throws Refusal {
        // Writing the list again would make the damage to its titles last.
        if (text.contains("\uFFFD")) {
            throw unreadable("is not in UTF-8");
        }
        JsonNode items;
        try {
            items = JSON.readTree(text.replaceFirst("^\uFEFF", ""));
        } catch (JsonProcessingException e) {
            throw unreadable("is not JSON"
                    + (e.getLocation() == null
                            ? ""
                            : " at line " + e.getLocation().getLineNr()));
        }
        if (!items.isArray()) {
            throw unreadable("is not a list");
        }
        VersionList list = new VersionList();
        for (JsonNode item : items) {
            list.add(item);
        }
        return list;
    }

    private void add(JsonNode item) throws Refusal {
        if (!(item instanceof ObjectNode version) || !item.path(ALIASES).isArray()) {
            throw unreadable(
                    "has an item that is not like {\"version\": \"2.1\", \"title\": \"2.1\", \"aliases\": []}");
        }
        List<JsonNode> names = new ArrayList<>(List.of(item.path("version")));
        item.path(ALIASES).forEach(names::add);
        for (JsonNode name : names) {
            // A name is a folder that is deleted with its version.
            if (!name.isTextual() || name.asText().matches("(?s)|\\..*|.*[/\\\\].*")) {
                throw unreadable("has the name " + name + ", which is no text that could name a folder");
            }
            if (versionOf(name.asText()).isPresent() || names.indexOf(name) != names.lastIndexOf(name)) {
                throw unreadable("has the name " + name + " twice");
            }
        }
        versions.put(item.path("version").asText(), version);
        if (item.path(PROPERTIES) instanceof ObjectNode properties
                && properties.path(DEFAULT).isTextual()) {
            chosen = Optional.of(properties.remove(DEFAULT).asText());
            if (properties.isEmpty()) {
                version.remove(PROPERTIES);
            }
        }
    }

    private static Refusal unreadable(String fault) {
        return new Refusal(FILE, "the branch's list of versions " + fault, "correct the file on the branch");
    }

    /** Gives the versions, the newest first. */
    List<String> versions() {
        return List.copyOf(versions.keySet());
    }

    /** Gives the versions and the aliases. */
    List<String> names() {
        List<String> names = new ArrayList<>(versions.keySet());
        versions.keySet().forEach(version -> names.addAll(aliasesOf(version)));
        return names;
    }

    List<String> aliasesOf(String version) {
        return item(version).path(ALIASES).valueStream().map(JsonNode::asText).toList();
    }

    String titleOf(String version) {
        String title = item(version).path("title").asText("");
        return title.isEmpty() ? version : title;
    }

    /** Gives the version that has this name or this alias. */
    Optional<String> versionOf(String name) {
        return versions.keySet().stream()
                .filter(version -> version.equals(name) || aliasesOf(version).contains(name))
                .findFirst();
    }

    /** Gives the version that the root leads to. The theme's versions.js has the same rule. */
    Optional<String> defaultVersion() {
        List<String> shown = versions.keySet().stream()
                .filter(version ->
                        !item(version).path(PROPERTIES).path("hidden").asBoolean())
                .toList();
        return chosen.flatMap(this::versionOf)
                .or(() -> versionOf(LATEST))
                .or(() -> shown.stream().filter(VersionNames::isRelease).findFirst())
                .or(() -> shown.stream().findFirst())
                .or(() -> versions.keySet().stream().findFirst());
    }

    void chooseDefault(String name) {
        chosen = Optional.of(name).filter(other -> !other.equals(LATEST));
    }

    void put(String version, Optional<String> title) {
        ObjectNode item = versions.computeIfAbsent(
                version, name -> JSON.createObjectNode().put("version", name).put("title", name));
        title.ifPresent(text -> item.put("title", text));
        item.withArray(ALIASES);
    }

    /** Takes the alias from any other version that has it. */
    void alias(String version, String alias) {
        if (!aliasesOf(version).contains(alias)) {
            remove(alias);
            item(version).withArray(ALIASES).add(alias);
        }
    }

    /** Removes a version with its aliases, or one alias. */
    void remove(String name) {
        versions.remove(name);
        versionOf(name)
                .ifPresent(version -> item(version)
                        .withArray(ALIASES)
                        .remove(aliasesOf(version).indexOf(name)));
    }

    String text() {
        ArrayNode items = JSON.createArrayNode();
        versions.forEach((version, item) -> {
            ObjectNode copy = item.deepCopy();
            if (chosen.flatMap(this::versionOf).equals(Optional.of(version))
                    && (!copy.hasNonNull(PROPERTIES) || copy.path(PROPERTIES).isObject())) {
                copy.withObjectProperty(PROPERTIES).put(DEFAULT, chosen.orElseThrow());
            }
            items.add(copy);
        });
        return items.toPrettyString().replace("\r", "") + "\n";
    }

    private ObjectNode item(String version) {
        return Objects.requireNonNull(versions.get(version));
    }
}
