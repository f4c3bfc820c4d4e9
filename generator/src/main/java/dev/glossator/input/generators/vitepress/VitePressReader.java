package dev.glossator.input.generators.vitepress;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlValue;
import dev.glossator.input.files.ContentRules;
import dev.glossator.input.generators.project.Project;
import dev.glossator.input.generators.project.ProjectReader;
import dev.glossator.input.generators.project.ScriptLiterals;
import dev.glossator.input.generators.project.Translation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a project with a {@code .vitepress} folder. */
public final class VitePressReader implements ProjectReader {
    private static final List<String> ENDINGS = List.of(".ts", ".mts", ".js", ".mjs");

    @Override
    public Optional<Path> find(Path site) {
        return Translation.firstFile(
                site,
                Stream.of("", "docs/")
                        .flatMap(folder -> Stream.of("config", "config/index")
                                .flatMap(name ->
                                        ENDINGS.stream().map(ending -> folder + ".vitepress/" + name + ending))));
    }

    @Override
    public boolean reads(String fileName) {
        return false;
    }

    @Override
    public Optional<Project> read(Path file, Path site, Problems problems) {
        Translation settings = new Translation(file, site, "vitepress", problems);
        ScriptLiterals script = settings.script(file);
        Path root = file.startsWith(site.resolve(".vitepress")) ? site : site.resolve("docs");
        Path content = script.find("srcDir")
                .text()
                .flatMap(name -> settings.existing(root, name))
                .orElse(root);
        settings.content(Optional.of(content))
                .assets(settings.existing(content, "public"))
                .copy("title", script.find("title"))
                .copy("description", script.find("description"))
                .putAny("exclude", script.find("srcExclude").texts());
        YamlValue logo = script.find("logo");
        settings.picture("theme.logo", logo.isMap() ? logo.get("src") : logo, content.resolve("public"));
        if (script.find("locales").fields().isEmpty()) {
            settings.lang(script.find("lang"));
        }

        // The folder of the first language is often rewritten to the root.
        String prefix = script.find("rewrites").fields().stream()
                .map(YamlValue::key)
                .filter(from -> from.matches("\\w+/:.*"))
                .map(from -> from.substring(0, from.indexOf('/') + 1))
                .findFirst()
                .orElse("");
        List<YamlNode> nav = scripts(file, root).stream()
                .map(other -> new VitePressSidebar(prefix).items(settings.script(other)))
                .filter(items -> !items.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (nav.isEmpty()) {
            settings.sidebarIsComputed(file);
        } else {
            settings.put("nav", nav);
        }
        return settings.project(ContentRules.USUAL, "");
    }

    /** The sidebar may have a file of its own. */
    private static List<Path> scripts(Path config, Path root) {
        Stream<Path> others = Stream.of(
                        "config",
                        ".vitepress/sidebar",
                        ".vitepress/config/en",
                        ".vitepress/config/sidebar",
                        ".vitepress/en")
                .flatMap(name -> ENDINGS.stream().map(ending -> root.resolve(name + ending)));
        return Stream.concat(Stream.of(config), others.filter(Files::isRegularFile))
                .toList();
    }
}
