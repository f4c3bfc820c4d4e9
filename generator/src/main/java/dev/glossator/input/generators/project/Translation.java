package dev.glossator.input.generators.project;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.NotCarriedOver;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.text.TextFiles;
import dev.glossator.base.url.SitePaths;
import dev.glossator.base.yaml.TomlTree;
import dev.glossator.base.yaml.YamlMap;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlParser;
import dev.glossator.base.yaml.YamlValue;
import dev.glossator.input.files.ContentRules;
import dev.glossator.input.settings.MovedPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gathers the settings that another tool's configuration stands for. That file was not written for Glossator, so nothing
 * in it may fail a build: a value that cannot be used is passed over, or reported as not carried over.
 */
public final class Translation {
    private final Path site;
    private final Location file;
    private final YamlMap settings;
    private final Problems problems;
    private Optional<Path> content = Optional.empty();

    public Translation(Path file, Path site, String dialect, Problems problems) {
        this.site = site;
        this.file = locate(file);
        this.settings = new YamlMap(this.file).put("markdown.dialect", dialect);
        this.problems = problems;
    }

    /** Gives the first of some files, named from a folder, that exists. */
    public static Optional<Path> firstFile(Path folder, Stream<String> names) {
        return names.map(folder::resolve).filter(Files::isRegularFile).findFirst();
    }

    /** Reads a node without complaint about its values' types. */
    public static YamlValue lenient(YamlNode node) {
        return YamlValue.withKeysInAnyCase(node, Code.CONFIG, new Problems());
    }

    public Location locate(Path other) {
        return Location.of(SitePaths.between(site, other));
    }

    public String text(Path other) {
        Problems faults = new Problems();
        Optional<String> text = TextFiles.read(other, locate(other), faults);
        if (text.isEmpty()) {
            advise(faults);
        } else if (text.get().isBlank()) {
            reportNoSettings(other);
        }
        return text.orElse("");
    }

    /** Parses YAML, JSON or TOML. */
    public YamlNode parse(Path other, String text) {
        Problems faults = new Problems();
        Location start = locate(other).atLine(1);
        YamlNode node = other.toString().endsWith(".toml")
                ? TomlTree.parse(text, start, faults)
                : YamlParser.parseFields(text, start, Code.CONFIG, faults);
        advise(faults);
        if (node.fields().isEmpty() && !text.isBlank() && faults.inFileOrder().isEmpty()) {
            reportNoSettings(other);
        }
        return node;
    }

    public YamlValue settingsIn(Path other) {
        return lenient(parse(other, text(other)));
    }

    public ScriptLiterals script(Path other) {
        return new ScriptLiterals(text(other), locate(other));
    }

    private void advise(Problems faults) {
        faults.inFileOrder()
                .forEach(fault ->
                        problems.report(fault.location(), Code.UNSUPPORTED_SYNTAX, fault.fault(), fault.remedy()));
    }

    private void reportNoSettings(Path other) {
        problems.report(
                locate(other),
                Code.UNSUPPORTED_SYNTAX,
                "this file holds no settings",
                "restore its text, or remove it");
    }

    /** Gives the file or folder that a value names, if it exists within the site. */
    public Optional<Path> existing(Path base, String written) {
        try {
            Path path = base.resolve(written.replaceFirst("^/", "")).normalize();
            return Files.exists(path) && path.toRealPath().startsWith(site.toRealPath())
                    ? Optional.of(path)
                    : Optional.empty();
        } catch (IOException | InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    public Translation put(String key, Object value) {
        settings.put(key, value);
        return this;
    }

    /** Leaves the setting out if the list is empty. */
    public Translation putAny(String key, List<?> items) {
        return items.isEmpty() ? this : put(key, items);
    }

    public Translation copy(String key, YamlValue value) {
        value.text().filter(text -> !text.isBlank()).ifPresent(text -> put(key, text));
        return this;
    }

    public Translation lang(YamlValue value) {
        value.language().ifPresent(lang -> put("lang", lang.toLanguageTag()));
        return this;
    }

    public Translation webAddress(String key, Optional<String> url) {
        url.filter(text -> text.matches("https?://[^/\\s?#]+[^\\s?#]*")).ifPresent(text -> put(key, text));
        return this;
    }

    public Translation content(Optional<Path> folder) {
        content = folder.filter(Files::isDirectory);
        content.ifPresent(found -> put("content", contentPath()));
        return this;
    }

    public Translation assets(Optional<Path> folder) {
        folder.filter(found -> Files.isDirectory(found) && !site.startsWith(found))
                .ifPresent(found -> put("assets", SitePaths.between(site, found)));
        return this;
    }

    public Translation picture(String key, YamlValue value, Path base) {
        value.text()
                .flatMap(name -> existing(base, name))
                .filter(Files::isRegularFile)
                .ifPresent(found -> put(key, SitePaths.between(site, found)));
        return this;
    }

    /** Takes the redirects of a map that Glossator would accept. */
    public Translation redirects(YamlValue map) {
        List<YamlNode.Field> usable = new ArrayList<>();
        for (YamlValue field : map.fields()) {
            field.text()
                    .map(to -> YamlNode.mapOf(
                            field.key(), new YamlNode.Scalar(field.location(), fromHome(field.key(), to))))
                    .filter(redirect -> isAccepted(redirect) && !isPage(field.key()))
                    .ifPresent(redirect -> usable.addAll(redirect.fields()));
        }
        return usable.isEmpty() ? this : put("redirects", new YamlNode.Mapping(file, usable));
    }

    private static boolean isAccepted(YamlNode redirect) {
        Problems faults = new Problems();
        MovedPage.readAll(YamlValue.of(redirect, Code.CONFIG, faults));
        return !faults.hasErrors();
    }

    private boolean isPage(String path) {
        return content.flatMap(folder -> existing(folder, SitePaths.route(path) + ".md"))
                .isPresent();
    }

    /** A target that is a URL and no source file starts at the page that has moved. */
    private static String fromHome(String from, String to) {
        return to.contains(":") || to.contains(".md") || to.startsWith("/")
                ? to
                : SitePaths.resolve(SitePaths.folder(from), to);
    }

    /** Gives an item of {@code nav}, whose value is a target or a list of items. */
    public static YamlNode navItem(Optional<String> title, YamlNode value) {
        return title.map(text -> YamlNode.mapOf(text, value)).orElse(value);
    }

    /** @param what such as: the plugin "macros" */
    public void doesNotRun(Location location, String what) {
        NotCarriedOver.report(location, what, "check the pages that rely on it", problems);
    }

    public void sidebarIsComputed(Path script) {
        String remedy = "the folders give the order now, so list the pages under \"nav\" to change it";
        NotCarriedOver.report(locate(script), "a sidebar that a script computes", remedy, problems);
    }

    /** @param addressSettings what else it takes, besides the content folder, to keep the tool's addresses */
    public Optional<Project> project(ContentRules rules, String addressSettings) {
        String folder = content.map(any -> "content: '" + contentPath().replace("'", "''") + "'\n")
                .orElse("");
        return Optional.of(new Project(settings.node(), rules, folder + addressSettings));
    }

    private String contentPath() {
        return content.filter(found -> !found.equals(site))
                .map(found -> SitePaths.between(site, found))
                .orElse(".");
    }
}
