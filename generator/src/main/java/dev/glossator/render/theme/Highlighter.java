package dev.glossator.render.theme;

import static java.util.stream.Collectors.joining;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.yaml.JsonTree;
import dev.glossator.base.yaml.YamlNode;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prism's core and grammars. Nothing is read until a page has code. It is safe for any number of threads. */
final class Highlighter {
    private static final String CORE = "core";
    private static final String NOTICE = "/*! Prism, MIT License, (c) Lea Verou */\n";
    /** These are names that GitHub knows and Prism does not. */
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "c++", "cpp",
            "c#", "csharp",
            "console", "shell-session",
            "golang", "go",
            "jsonc", "json",
            "make", "makefile",
            "proto", "protobuf",
            "rs", "rust",
            "terraform", "hcl",
            "zsh", "bash");

    private final Map<String, Asset> scripts = new ConcurrentHashMap<>();
    private @Nullable Map<String, Grammar> grammars;

    private record Grammar(String id, List<String> requires) {}

    /** Gives the scripts that highlight these languages, in the order to load them; none if Prism knows none of them. */
    List<Asset> scripts(List<String> languages) {
        Set<String> ids = new LinkedHashSet<>();
        languages.forEach(language -> addWithRequirements(language, ids));
        return ids.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(CORE), ids.stream())
                        .map(id -> scripts.computeIfAbsent(id, Highlighter::script))
                        .toList();
    }

    private void addWithRequirements(String language, Set<String> ids) {
        Grammar grammar = grammars().get(OTHER_NAMES.getOrDefault(language, language));
        if (grammar != null) {
            grammar.requires().forEach(required -> addWithRequirements(required, ids));
            ids.add(grammar.id());
        }
    }

    private static Asset script(String id) {
        String aliases = OTHER_NAMES.entrySet().stream()
                .filter(alias -> alias.getValue().equals(id))
                .map(alias -> "\nPrism.languages[\"" + alias.getKey() + "\"]=Prism.languages[\"" + id + "\"];")
                .sorted()
                .collect(joining());
        return new Asset(
                "prism-" + id + ".js", NOTICE + WebJar.PRISM.read("components/prism-" + id + ".min.js") + aliases);
    }

    private synchronized Map<String, Grammar> grammars() {
        if (grammars == null) {
            grammars = readGrammars();
        }
        return grammars;
    }

    private static Map<String, Grammar> readGrammars() {
        Map<String, Grammar> byName = new HashMap<>();
        YamlNode components = JsonTree.parse(
                        WebJar.PRISM.read("components.json"), Location.of("Prism"), Code.TEMPLATE, new Problems())
                .orElseThrow();
        for (YamlNode.Field language : valueOf(components, "languages").fields()) {
            Grammar grammar = new Grammar(language.key(), texts(valueOf(language.value(), "require")));
            byName.put(grammar.id(), grammar);
            texts(valueOf(language.value(), "alias")).forEach(alias -> byName.put(alias, grammar));
        }
        byName.remove("meta"); // It describes the list itself.
        return byName;
    }

    private static YamlNode valueOf(YamlNode map, String key) {
        for (YamlNode.Field field : map.fields()) {
            if (field.key().equals(key)) {
                return field.value();
            }
        }
        return new YamlNode.Absent(map.location());
    }

    private static List<String> texts(YamlNode oneOrMany) {
        return oneOrMany.items().stream()
                .flatMap(item -> item.asText().stream())
                .toList();
    }
}
