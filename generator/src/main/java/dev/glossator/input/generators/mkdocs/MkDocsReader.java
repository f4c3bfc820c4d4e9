package dev.glossator.input.generators.mkdocs;

import static java.util.Objects.requireNonNull;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.url.SitePaths;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlValue;
import dev.glossator.input.files.ContentRules;
import dev.glossator.input.files.FileTitles;
import dev.glossator.input.files.PageSource;
import dev.glossator.input.generators.project.Project;
import dev.glossator.input.generators.project.ProjectReader;
import dev.glossator.input.generators.project.Translation;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a project with a {@code mkdocs.yml}. Its tags for Python are never run. */
public final class MkDocsReader implements ProjectReader {
    private static final Pattern VARIABLE =
            Pattern.compile("!ENV\\s+(?:\\[(?:[^]\\n]*,\\s*([^],\\n]+)|[^]\\n]*)]|\\w+)");
    private static final Set<String> REPLACED_PLUGINS =
            Set.of("search", "redirects", "minify", "offline", "privacy", "optimize", "tags", "mermaid2");
    private static final int MOST_INHERITED = 10;

    @Override
    public Optional<Path> find(Path site) {
        return Translation.firstFile(site, Stream.of("mkdocs.yml", "mkdocs.yaml"));
    }

    @Override
    public boolean reads(String fileName) {
        return fileName.matches("mkdocs.*\\.ya?ml");
    }

    @Override
    public Optional<Project> read(Path file, Path site, Problems problems) {
        Translation settings = new Translation(file, site, "mkdocs", problems);
        YamlNode node = withInherited(file, settings, 0);
        YamlValue yaml = Translation.lenient(node);
        Path root = requireNonNull(file.getParent());
        Optional<Path> docs =
                settings.existing(root, yaml.get("docs_dir").text().orElse("docs"));
        YamlValue theme = yaml.get("theme");
        settings.content(docs)
                .copy("title", yaml.get("site_name"))
                .copy("description", yaml.get("site_description"))
                .lang(theme.get("language"))
                .webAddress("url", yaml.get("site_url").text())
                .webAddress("theme.repository", yaml.get("repo_url").text())
                .picture("theme.logo", theme.get("logo"), docs.orElse(root))
                .picture("theme.favicon", theme.get("favicon"), docs.orElse(root))
                .redirects(named(yaml.get("plugins"), "redirects").get("redirect_maps"));
        if (yaml.get("nav").isPresent()) {
            settings.put("nav", nav(yaml.get("nav")));
        }
        if (theme.get("features").texts().contains("navigation.tabs")) {
            settings.put("theme.sections", true);
        }
        List<String> excluded = Stream.of("exclude_docs", "draft_docs")
                .flatMap(key -> yaml.get(key).text().stream())
                .flatMap(String::lines)
                .map(line -> line.replaceFirst("\\s+#.*", "").strip())
                .toList();
        settings.putAny("exclude", excluded);
        YamlValue snippets = named(yaml.get("markdown_extensions"), "pymdownx.snippets");
        String base = SitePaths.asFolder(SitePaths.between(site, root));
        settings.put(
                        "markdown.includePaths",
                        Stream.concat(snippets.get("base_path").texts().stream(), Stream.of("."))
                                .map(base::concat)
                                .toList())
                .put("markdown.append", snippets.get("auto_append").texts());
        reportCode(yaml, settings);
        return settings.project(
                new Pages(), yaml.get("use_directory_urls").flag().orElse(true) ? "urls: directory\n" : "");
    }

    /** Only a level-1 heading is a title. A page that opens with a section is named after its file. */
    private record Pages() implements ContentRules {
        private static final Pattern FIRST_HEADING = Pattern.compile("(?m)^(?:(##+ )|# |===+$|--8<--)|<h1");

        @Override
        public PageSource withDefaults(PageSource page, Problems problems) {

            Matcher first = FIRST_HEADING.matcher(page.markdown());
            return first.find() && first.group(1) != null ? page.titledByName(FileTitles::of) : page;
        }
    }

    /** A build does not depend on its environment, so a variable stands for its default. */
    private static YamlNode withInherited(Path file, Translation settings, int depth) {
        YamlNode own = settings.parse(
                file,
                VARIABLE.matcher(settings.text(file))
                        .replaceAll(found -> Matcher.quoteReplacement(Objects.toString(found.group(1), "~"))));
        return Translation.lenient(own)
                .get("INHERIT")
                .text()
                .filter(any -> depth < MOST_INHERITED)
                .flatMap(name -> settings.existing(requireNonNull(file.getParent()), name))
                .map(parent -> own.over(withInherited(parent, settings, depth + 1)))
                .orElse(own);
    }

    private static YamlNode nav(YamlValue list) {
        return new YamlNode.Sequence(
                list.location(),
                list.items().stream()
                        .flatMap(item -> item.isMap()
                                ? item.fields().stream()
                                        .filter(YamlValue::isPresent)
                                        .map(field -> Translation.navItem(Optional.of(field.key()), target(field)))
                                : Stream.of(target(item)))
                        .toList());
    }

    private static YamlNode target(YamlValue value) {
        return value.isText()
                ? new YamlNode.Scalar(value.location(), value.text().orElseThrow())
                : value.isPresent() ? nav(value) : new YamlNode.Absent(value.location());
    }

    /** Plugins and extensions are a map, or a list of names and one-key maps. */
    private static YamlValue named(YamlValue list, String name) {
        return list.items().stream()
                .filter(YamlValue::isMap)
                .map(item -> item.get(name))
                .filter(YamlValue::isPresent)
                .findFirst()
                .orElseGet(() -> Translation.lenient(new YamlNode.Absent(list.location())));
    }

    private static void reportCode(YamlValue yaml, Translation settings) {
        for (YamlValue item : yaml.get("plugins").items()) {
            (item.isMap() ? item.fields().stream().map(YamlValue::key) : item.text().stream())
                    .filter(name -> !REPLACED_PLUGINS.contains(name.replace("material/", "")))
                    .forEach(name -> settings.doesNotRun(item.location(), "the plugin \"" + name + "\""));
        }
        yaml.get("hooks").items().forEach(hook -> settings.doesNotRun(hook.location(), "a hook in Python"));
    }
}
